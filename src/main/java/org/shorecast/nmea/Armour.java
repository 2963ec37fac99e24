package org.shorecast.nmea;

import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;

/** Six bits to a printable character, as IEC 61162-1 encapsulates binary data. */
final class Armour {
    private static final int WORD = 54;

    private Armour() {}

    static int fill(Bits bits) {
        return (6 - bits.length() % 6) % 6;
    }

    static char[] write(Bits bits) {
        char[] characters = new char[(bits.length() + 5) / 6];
        int next = 0;
        for (int at = 0; at < bits.length(); at += WORD) {
            int width = Math.min(WORD, bits.length() - at);
            long word = bits.unsigned(at, width) << (WORD - width);
            for (int shift = WORD - 6; shift >= 0 && next < characters.length; shift -= 6) {
                int value = (int) (word >>> shift) & 63;
                characters[next++] = (char) (value + (value < 40 ? 48 : 56));
            }
        }
        return characters;
    }

    /** Appends the bits of a payload, less its fill. */
    static void read(String line, int from, int to, int fill, BitWriter out) throws Unreadable {
        if (fill > (to - from) * 6) {
            throw new Unreadable(Damage.MALFORMED, "fill bits without a payload");
        }
        long word = 0;
        int width = 0;
        for (int i = from; i < to; i++) {
            if (width == WORD) {
                out.unsigned(word, width);
                word = 0;
                width = 0;
            }
            word = word << 6 | value(line.charAt(i));
            width += 6;
        }
        out.unsigned(word >>> fill, width - fill);
    }

    private static int value(char character) throws Unreadable {
        if (character >= '0' && character <= 'W') {
            return character - 48;
        }
        if (character >= '`' && character <= 'w') {
            return character - 56;
        }
        throw new Unreadable(Damage.MALFORMED, "the payload holds '" + character + "', which stands for no six bits");
    }
}
