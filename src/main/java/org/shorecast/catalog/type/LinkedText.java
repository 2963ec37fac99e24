package org.shorecast.catalog.type;

import org.shorecast.ais.BitWriter;
import org.shorecast.ais.SixBit;
import org.shorecast.ais.layout.Fixed;
import org.shorecast.ais.layout.Schema;
import org.shorecast.catalog.Part;
import org.shorecast.input.Input;

/**
 * The {@code text} of a content, which can follow it as a Text Description with the same linkage ID.
 *
 * @param text as it will be sent; empty when there is none
 */
public record LinkedText(Input input, String text) {
    public static final int BROADCAST_FI = 29;
    public static final int ADDRESSED_FI = 30;

    /** Where the linkage ID of a Text Description is. */
    public static final int LINKAGE_AT = Format.DAC_BITS + Format.FI_BITS;

    private static final int TEXT_AT = LINKAGE_AT + Fixed.LINKAGE_BITS;

    public static LinkedText read(Input content) {
        Input input = content.get("text");
        String text = SixBit.read(input);
        return new LinkedText(input, text == null ? "" : text);
    }

    public static void describe(Schema schema) {
        schema.property("text", "Text", false)
                .put("type", "string")
                .put("description", "Sent in capitals. About 80 characters fit in three slots.");
    }

    /** Adds the part, if there is any text. */
    public void addTo(Compilation job, int group) {
        if (text.isEmpty()) {
            return;
        }
        int fit = job.room(TEXT_AT, SixBit.WIDTH);
        if (text.length() > fit) {
            job.refuseSize(input, TEXT_AT + text.length() * SixBit.WIDTH, text.length(), "characters", fit);
            return;
        }
        var out = new BitWriter()
                .unsigned(1, Format.DAC_BITS)
                .unsigned(job.carrier().addressed() ? ADDRESSED_FI : BROADCAST_FI, Format.FI_BITS)
                .spare(Fixed.LINKAGE_BITS);
        SixBit.write(text, text.length(), out);
        job.addText(new Part(job.carrier(), out.toBits(), new Part.Linkage(group, LINKAGE_AT), null));
    }

    /** What the part takes; 0 if there is no text. */
    public int slots(Compilation job) {
        return text.isEmpty() ? 0 : job.carrier().slots(TEXT_AT + text.length() * SixBit.WIDTH);
    }

    static String textOf(Part part) {
        return SixBit.text(part.payload(), TEXT_AT, (part.payload().length() - TEXT_AT) / SixBit.WIDTH);
    }
}
