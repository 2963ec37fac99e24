package org.shorecast.decoder;

import org.shorecast.ais.Bits;

/** Fields that are strings, scaled or not. */
interface Textual extends Form {
    /** Six-bit text of the field's width; a width of 0 runs to the end of the message. */
    Textual TEXT = (member, bits) -> sixBit(
                    bits, member.at(), member.width() == 0 ? bits.length() : member.at() + member.width())
            .stripTrailing();

    /** Message 21 carries what is beyond twenty characters at its end. */
    Textual AID_NAME = (member, bits) -> {
        String name = sixBit(bits, member.at(), member.at() + member.width());
        return (name.length() < 20 ? name : name + sixBit(bits, 272, Math.min(356, bits.length()))).stripTrailing();
    };

    Textual TIMESTAMP = (member, bits) -> digits(bits, member.at(), new int[] {14, 4, 5, 5, 6, 6}, "--T::Z");
    Textual ETA = (member, bits) -> digits(bits, member.at(), new int[] {4, 5, 5, 6}, "-T:Z");
    Textual PART = (member, bits) -> member.unsigned(bits) == 0 ? "A" : "B";

    /** From the field's start to its end, or with a width of 0 to the end of the message. */
    Textual DATA = (member, bits) -> bits.slice(
                    member.at(), member.width() == 0 ? bits.length() : member.at() + member.width())
            .toString();

    @Override
    default void write(Member member, Bits bits, boolean scaled, JsonBuffer out) {
        out.string(explain(member, bits));
    }

    /** Whatever follows the first @ is padding, even where a sender left garbage in it. */
    private static String sixBit(Bits bits, int from, int to) {
        var text = new StringBuilder(20);
        for (int at = from; at + 6 <= Math.min(to, bits.length()); at += 6) {
            int code = (int) bits.unsigned(at, 6);
            if (code == 0) {
                break;
            }
            text.append((char) (code < 32 ? code + 64 : code));
        }
        return text.toString();
    }

    /** "Not available" codes stay as they are, as in gpsd: 00-00T24:60Z. */
    private static String digits(Bits bits, int from, int[] widths, String separators) {
        var text = new StringBuilder(20);
        int at = from;
        for (int i = 0; i < widths.length; at += widths[i++]) {
            int number = (int) bits.unsigned(at, widths[i]);
            for (int place = widths[i] > 6 ? 1000 : 10; place > 1 && number < place; place /= 10) {
                text.append('0');
            }
            text.append(number).append(separators.charAt(i));
        }
        return text.toString();
    }
}
