package org.shorecast.catalog.text;

import org.shorecast.ais.BitWriter;
import org.shorecast.ais.SixBit;
import org.shorecast.ais.layout.Decoding;
import org.shorecast.ais.layout.Schema;
import org.shorecast.ais.layout.Table;
import org.shorecast.catalog.type.Compilation;
import org.shorecast.catalog.type.Tail;
import org.shorecast.input.Input;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.ObjectNode;

/** Six-bit text up to the end of the message. */
enum FreeText implements Tail {
    ALONE,
    /** It may ask for an acknowledgement, if it is addressed. */
    TELEGRAM,
    /** It may borrow the linkage ID of another message. */
    LINKABLE;

    @Override
    public void compile(Input content, Compilation job) {
        String linkedTo = this == LINKABLE ? content.get("linkedTo").label(100) : null;
        if (this == TELEGRAM
                && !job.carrier().addressed()
                && BooleanNode.TRUE.equals(content.get("acknowledge").node())) {
            content.get("acknowledge").fault("can only be asked of one ship, and this message has no destination");
        }
        Input input = content.get("text").required();
        String text = SixBit.read(input);
        if (text == null) {
            return;
        }
        BitWriter out = job.head();
        SixBit.write(text, text.length(), out);
        job.encoding().about(text);
        if (text.length() > job.room(SixBit.WIDTH)) {
            job.refuseSize(input, out.length(), text.length(), "characters", job.room(SixBit.WIDTH));
        } else if (linkedTo == null) {
            job.add(out.toBits());
        } else {
            job.linkTo(linkedTo);
            job.add(out.toBits(), 0, null);
        }
    }

    @Override
    public void read(Decoding in, ObjectNode content) {
        content.put("text", in.text(in.remaining() / SixBit.WIDTH));
    }

    @Override
    public void describe(Schema schema) {
        schema.property("text", "Text", true)
                .put("type", "string")
                .put("minLength", 1)
                .put("description", "Sent in capitals. About 80 characters fit in three slots.");
        if (this == LINKABLE) {
            schema.property("linkedTo", "Linked to", false)
                    .put("type", "string")
                    .put("format", "message-id")
                    .put("description", "The ID of the message that this text explains.");
        }
    }

    @Override
    public void tabulate(Table table) {
        table.row("text", "Text", 0, Table.Kind.TEXT, "6 bits a character, to the end", "");
    }
}
