package org.shorecast.ais;

import java.util.Arrays;
import java.util.Objects;

/** Builds {@link Bits}. A value that does not fit its width is an error: it is never wrapped. */
public final class BitWriter {
    private long[] words;
    private int length;

    public BitWriter() {
        this(Slots.capacity(Slots.USUAL_LIMIT));
    }

    /** With room for this many bits before it has to grow. */
    public BitWriter(int expected) {
        words = new long[(Math.max(0, expected) >>> 6) + 2];
    }

    public int length() {
        return length;
    }

    /** Writes up to 56 bits. */
    public BitWriter unsigned(long value, int width) {
        if (value >>> width != 0) {
            throw new IllegalArgumentException(value + " does not fit " + width + " unsigned bits");
        }
        if (width > 0) {
            put(value << -width, width);
        }
        return this;
    }

    /** Writes up to 56 bits, in two's complement. */
    public BitWriter signed(long value, int width) {
        if (value << (64 - width) >> (64 - width) != value) {
            throw new IllegalArgumentException(value + " does not fit " + width + " signed bits");
        }
        return unsigned(value & ((1L << width) - 1), width);
    }

    public BitWriter spare(int width) {
        if (width > 0) {
            extend(width);
        }
        return this;
    }

    public BitWriter append(Bits bits) {
        return append(bits, 0, bits.length());
    }

    public BitWriter append(Bits bits, int from, int to) {
        if (from < to) {
            Objects.checkFromToIndex(from, to, bits.length());
        }
        for (int at = from; at < to; at += Long.SIZE) {
            int width = Math.min(Long.SIZE, to - at);
            put(bits.wordAt(at) & (-1L << -width), width);
        }
        return this;
    }

    public Bits toBits() {
        return new Bits(Arrays.copyOf(words, wordsFor(length)), length);
    }

    /** Writes the top 1 to 64 bits of a word whose other bits are zero. */
    private void put(long word, int width) {
        int at = length;
        extend(width);
        words[at >>> 6] |= word >>> at;
        // Shifts count modulo 64, so the overflow goes up in two steps: at an offset of 0, all the way.
        words[(at >>> 6) + 1] = word << 1 << ~at;
    }

    /** Keeps a word free beyond the last. */
    private void extend(int width) {
        length += width;
        if ((length >>> 6) + 2 > words.length) {
            words = Arrays.copyOf(words, (length >>> 5) + 2);
        }
    }

    private static int wordsFor(int bits) {
        return (bits + 63) >>> 6;
    }
}
