package org.shorecast.nmea;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.BitWriter;

/** One sentence with a sound checksum, read in place. Field 0 is its address: talker and formatter. */
final class Sentence {
    static final int ABSENT = -1;

    private final String line;
    private final Metadata metadata;
    // The start character, each comma, and the asterisk.
    private int[] delimiters = new int[8];
    private int fields;

    private Sentence(String line, int start, int asterisk, Metadata metadata) throws Unreadable {
        this.line = line;
        this.metadata = metadata;
        delimiters[0] = start;
        int sum = 0;
        for (int i = start + 1; i < asterisk; i++) {
            char character = line.charAt(i);
            sum ^= character;
            if (character == ',') {
                endField(i);
            }
        }
        endField(asterisk);
        int stated = Checksum.stated(line, asterisk);
        if (sum != stated) {
            throw new Unreadable(
                    Damage.CHECKSUM, "the checksum is " + hex(stated) + " but the sentence adds up to " + hex(sum));
        }
    }

    /** Whatever precedes the sentence and is not a sound TAG block, such as a logger's time stamp, is passed over. */
    static Sentence in(String line) throws Unreadable {
        if (line.length() >= LineFramer.LONGEST) {
            throw new Unreadable(Damage.TOO_LONG, "a line must be shorter than " + LineFramer.LONGEST + " characters");
        }
        int start = startOf(line, 0);
        int open = start == 0 ? -1 : line.indexOf('\\');
        int close = open >= 0 && open < start ? line.indexOf('\\', open + 1) : -1;
        if (close > start) {
            start = startOf(line, close);
        }
        if (start < 0) {
            throw new Unreadable(Damage.NOT_A_SENTENCE, "not a sentence: there is no ! or $");
        }
        int asterisk = line.indexOf('*', start);
        if (asterisk < 0 || Checksum.stated(line, asterisk) < 0) {
            throw new Unreadable(Damage.CHECKSUM, "the sentence ends before its checksum");
        }
        String tagBlock = close < 0 ? "" : tagBlock(line, open, close);
        String tail = line.startsWith(",", asterisk + 3)
                ? line.substring(asterisk + 4).strip()
                : "";
        return new Sentence(
                line,
                start,
                asterisk,
                tagBlock.isEmpty() && tail.isEmpty() ? Metadata.NONE : new Metadata(tagBlock, tail));
    }

    private static String hex(int sum) {
        return (sum < 16 ? "0" : "") + Integer.toHexString(sum).toUpperCase(Locale.ROOT);
    }

    private static int startOf(String line, int from) {
        for (int i = from; i < line.length(); i++) {
            if (line.charAt(i) == '!' || line.charAt(i) == '$') {
                return i;
            }
        }
        return -1;
    }

    private static String tagBlock(String line, int open, int close) {
        int asterisk = close - 3;
        boolean sound = asterisk > open
                && line.charAt(asterisk) == '*'
                && Checksum.of(line, open + 1, asterisk) == Checksum.stated(line, asterisk);
        return sound ? line.substring(open + 1, asterisk) : "";
    }

    private void endField(int at) {
        if (++fields == delimiters.length) {
            delimiters = Arrays.copyOf(delimiters, fields * 2);
        }
        delimiters[fields] = at;
    }

    Metadata metadata() {
        return metadata;
    }

    String formatter() {
        boolean standard = length(0) == 5 && initial(0) != 'P';
        if (standard && line.startsWith("VDM", from(0) + 2)) {
            return "VDM";
        }
        return line.substring(from(0) + (standard ? 2 : 0), delimiters[1]);
    }

    /** Later editions append fields, so more than these is no fault. */
    void needs(int dataFields) throws Unreadable {
        if (fields - 1 < dataFields) {
            throw new Unreadable(
                    Damage.MALFORMED, formatter() + " has " + dataFields + " fields; this has " + (fields - 1));
        }
    }

    List<String> dataFields() {
        // Most are never looked at.
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return text(Objects.checkIndex(index, size()) + 1);
            }

            @Override
            public int size() {
                return fields - 1;
            }
        };
    }

    int length(int field) {
        return delimiters[field + 1] - from(field);
    }

    /** A blank for a null field. */
    char initial(int field) {
        return length(field) == 0 ? ' ' : line.charAt(from(field));
    }

    /** With the ^hh escapes of printable characters undone. */
    String text(int field) {
        String text = line.substring(from(field), delimiters[field + 1]);
        for (int at = text.indexOf('^'); at >= 0; at = text.indexOf('^', at + 1)) {
            int code = Checksum.stated(text, at);
            if (code >= 0 && !Character.isISOControl(code)) {
                text = text.substring(0, at) + (char) code + text.substring(at + 3);
            }
        }
        return text;
    }

    /** {@link #ABSENT} for a null field. */
    int optional(int field, String name, int largest) throws Unreadable {
        if (length(field) == 0) {
            return ABSENT;
        }
        long value = 0;
        for (int i = from(field); i < delimiters[field + 1]; i++) {
            int digit = line.charAt(i) - '0';
            value = value * 10 + digit;
            if (digit < 0 || digit > 9 || value > largest) {
                throw outOfRange(field, name, 0, largest);
            }
        }
        return (int) value;
    }

    @Nullable
    Integer boxed(int field, String name, int largest) throws Unreadable {
        int value = optional(field, name, largest);
        return value == ABSENT ? null : value;
    }

    int number(int field, String name, int smallest, int largest) throws Unreadable {
        int value = optional(field, name, largest);
        if (value < smallest) {
            throw outOfRange(field, name, smallest, largest);
        }
        return value;
    }

    void appendPayload(int field, int fill, BitWriter out) throws Unreadable {
        Armour.read(line, from(field), delimiters[field + 1], fill, out);
    }

    private int from(int field) {
        return delimiters[field] + 1;
    }

    private Unreadable outOfRange(int field, String name, int smallest, int largest) {
        return new Unreadable(
                Damage.MALFORMED,
                "the %s must be %d to %d; was \"%s\"".formatted(name, smallest, largest, text(field)));
    }
}
