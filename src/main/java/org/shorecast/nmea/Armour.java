package org.shorecast.nmea;

import java.util.Arrays;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;

/** Six bits to a printable character, as IEC 61162-1 encapsulates binary data. */
final class Armour {
    private static final int WORD = 54;

    private static final byte[] CHARACTERS = new byte[64];

    /** By character; negative for one that stands for no six bits. */
    private static final byte[] VALUES = new byte[128];

    static {
        Arrays.fill(VALUES, (byte) -1);
        for (byte value = 0; value < CHARACTERS.length; value++) {
            CHARACTERS[value] = (byte) (value + (value < 40 ? 48 : 56));
            VALUES[CHARACTERS[value]] = value;
        }
    }

    private Armour() {}

    static int fill(Bits bits) {
        return (6 - bits.length() % 6) % 6;
    }

    static int characters(Bits bits) {
        return (bits.length() + 5) / 6;
    }

    /** Writes a number of characters, from the one at index {@code first}, and gives the offset after them. */
    static int write(Bits bits, int first, int count, byte[] out, int offset) {
        int next = offset;
        int end = offset + count;
        int at = first * 6;
        for (; end - next >= WORD / 6 && at + WORD <= bits.length(); at += WORD, next += WORD / 6) {
            long word = bits.unsigned(at, WORD);
            for (int i = 0; i < WORD / 6; i++) {
                out[next + i] = CHARACTERS[(int) (word >>> (WORD - 6 - 6 * i)) & 63];
            }
        }
        int width = next < end ? Math.min(WORD, bits.length() - at) : 0;
        long rest = width == 0 ? 0 : bits.unsigned(at, width) << (WORD - width);
        for (int shift = WORD - 6; next < end; shift -= 6) {
            out[next++] = CHARACTERS[(int) (rest >>> shift) & 63];
        }
        return end;
    }

    /** Appends the bits of a payload, less its fill. */
    static void read(String line, int from, int to, int fill, BitWriter out) throws Unreadable {
        if (fill > (to - from) * 6) {
            throw new Unreadable(Damage.MALFORMED, "fill bits without a payload");
        }
        int next = from;
        // A loop of a fixed length is unrolled. The last word, which may be short and has the fill, is left over.
        for (; to - next > WORD / 6; next += WORD / 6) {
            long word = 0;
            for (int i = 0; i < WORD / 6; i++) {
                word = word << 6 | value(line.charAt(next + i));
            }
            out.unsigned(word, WORD);
        }
        long rest = 0;
        for (int i = next; i < to; i++) {
            rest = rest << 6 | value(line.charAt(i));
        }
        out.unsigned(rest >>> fill, (to - next) * 6 - fill);
    }

    private static int value(char character) throws Unreadable {
        if (character < VALUES.length && VALUES[character] >= 0) {
            return VALUES[character];
        }
        throw new Unreadable(Damage.MALFORMED, "the payload holds '" + character + "', which stands for no six bits");
    }
}
