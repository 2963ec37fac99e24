package org.shorecast.nmea;

import java.nio.charset.StandardCharsets;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Envelope;
import org.shorecast.ais.Mmsi;
import org.shorecast.ais.Slots;

/** Writes sentences under one talker, without their CR LF. None is longer than 80 characters. */
public final class SentenceWriter {
    public static final String DEFAULT_TALKER = "AI";

    /** The visible characters of a sentence: 82 with CR LF. */
    public static final int LONGEST = 80;

    // Payload characters that fit with every field repeated, whatever the message ID.
    private static final int VDM_CHARACTERS = 60;
    private static final int BBM_CHARACTERS = 57;
    private static final int ABM_CHARACTERS = 47;

    private static final int NUMBER_AT = "!AIVDM,1,".length();

    private static final Pattern TALKER = Pattern.compile("[A-OQ-Z][A-Z0-9]");
    private static final String RESERVED = "!$*,\\^~";

    private final String talker;

    public SentenceWriter() {
        this(DEFAULT_TALKER);
    }

    public SentenceWriter(String talker) {
        this.talker = checkedTalker(talker);
    }

    public static String checkedTalker(String talker) {
        if (!TALKER.matcher(talker).matches()) {
            throw new IllegalArgumentException(
                    "must be two capitals such as AI, and not begin with P; was \"" + talker + "\"");
        }
        return talker;
    }

    /** The id, 0 to 9, is written only if the message takes several sentences. */
    public List<String> vdm(Bits message, Channel channel, int id) {
        return whole("VDM", message, channel, id, false);
    }

    public List<String> vdo(Bits message, Channel channel, int id) {
        return whole("VDO", message, channel, id, false);
    }

    /** A TSA and then its VDM, which carries the TSA's link as its id even in a single sentence. */
    public List<String> tsaAndVdm(Inbound.Tsa tsa, Bits message) {
        LocalTime frame = tsa.frame();
        Integer slot = tsa.slot();
        List<String> sentences = new ArrayList<>();
        sentences.add(plain(
                "TSA",
                tsa.uid(),
                tsa.link(),
                tsa.channel(),
                frame == null ? null : String.format(Locale.ROOT, "%02d%02d", frame.getHour(), frame.getMinute()),
                slot == null ? null : checked("slot", slot, Slots.PER_FRAME - 1),
                checked("priority", tsa.priority(), 2)));
        sentences.addAll(whole("VDM", message, tsa.channel(), tsa.link(), true));
        return sentences;
    }

    /** A BBM with an id of 0 to 9, or an ABM with an id of 0 to 3, which becomes the sequence number on the air. */
    public List<String> request(Envelope message, ChannelChoice channel, int id) {
        if (message.carrier() == Carrier.AID_TO_NAVIGATION) {
            throw new IllegalArgumentException("BBM cannot carry Message 21");
        }
        Mmsi destination = message.destination();
        String rest = "," + channel.digit() + "," + message.carrier().messageId();
        Bits payload = message.payload().padded();
        return destination == null
                ? fragments("BBM", checked("BBM id", id, 9) + rest, payload, BBM_CHARACTERS)
                : fragments("ABM", checked("ABM id", id, 3) + "," + destination + rest, payload, ABM_CHARACTERS);
    }

    public String abk(Inbound.Abk abk) {
        return plain("ABK", abk.destination(), abk.channel(), abk.messageId(), abk.id(), abk.type());
    }

    /** A sentence without a payload. Null is a null field, and reserved characters are escaped. */
    public String plain(String formatter, @Nullable Object... fields) {
        var sentence = new StringBuilder("$").append(talker).append(formatter);
        for (Object field : fields) {
            sentence.append(',');
            for (char character : Objects.toString(field, "").toCharArray()) {
                if (character >= ' ' && character < 127 && RESERVED.indexOf(character) < 0) {
                    sentence.append(character);
                } else {
                    sentence.append("^%02X".formatted(checked("character", character, 255)));
                }
            }
        }
        checked("sentence length", sentence.length() + 3, LONGEST);
        return Checksum.close(sentence.toString());
    }

    /** Closes any text that begins with a start character. */
    public static String withChecksum(String sentence) {
        return Checksum.close(sentence);
    }

    private List<String> whole(String formatter, Bits message, Channel channel, int id, boolean alwaysId) {
        checked("VDM id", id, 9);
        boolean withId = alwaysId || message.length() > VDM_CHARACTERS * 6;
        return fragments(formatter, withId ? id + "," + channel : "," + channel, message, VDM_CHARACTERS);
    }

    private List<String> fragments(String formatter, String fields, Bits payload, int limit) {
        int characters = Armour.characters(payload);
        int total = checked("number of sentences", Math.max(1, (characters + limit - 1) / limit), 9);
        String head = "!" + talker + formatter + "," + total + ",0," + fields + ",";
        byte[] sentence =
                Arrays.copyOf(head.getBytes(StandardCharsets.ISO_8859_1), head.length() + limit + ",0*00".length());
        String[] sentences = new String[total];
        for (int i = 0; i < total; i++) {
            sentence[NUMBER_AT]++;
            int end =
                    Armour.write(payload, i * limit, Math.min(limit, characters - i * limit), sentence, head.length());
            sentence[end] = ',';
            sentence[end + 1] = (byte) ('0' + (i + 1 == total ? Armour.fill(payload) : 0));
            sentences[i] = Checksum.close(sentence, end + 2);
        }
        return List.of(sentences);
    }

    private static int checked(String name, int value, int largest) {
        if (value < 0 || value > largest) {
            throw new IllegalArgumentException("the " + name + " must be 0 to " + largest + "; was " + value);
        }
        return value;
    }
}
