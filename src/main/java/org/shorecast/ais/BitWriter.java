package org.shorecast.ais;

import java.util.Arrays;

/** Builds {@link Bits}. A value that does not fit its width is an error: it is never wrapped. */
public final class BitWriter {
    private static final int CHUNK = 48;

    private byte[] bytes = new byte[128];
    private int length;

    public int length() {
        return length;
    }

    /** Writes up to 56 bits. */
    public BitWriter unsigned(long value, int width) {
        if (value >>> width != 0) {
            throw new IllegalArgumentException(value + " does not fit " + width + " unsigned bits");
        }
        int end = (length + width + 7) >>> 3;
        if (end > bytes.length) {
            bytes = Arrays.copyOf(bytes, end * 2);
        }
        long aligned = value << (end * 8 - length - width);
        for (int i = end - 1; aligned != 0; i--, aligned >>>= 8) {
            bytes[i] |= (byte) aligned;
        }
        length += width;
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
        for (int left = width; left > 0; left -= CHUNK) {
            unsigned(0, Math.min(CHUNK, left));
        }
        return this;
    }

    public BitWriter append(Bits bits) {
        return append(bits, 0, bits.length());
    }

    public BitWriter append(Bits bits, int from, int to) {
        for (int at = from; at < to; at += CHUNK) {
            int width = Math.min(CHUNK, to - at);
            unsigned(bits.unsigned(at, width), width);
        }
        return this;
    }

    public Bits toBits() {
        return new Bits(Arrays.copyOf(bytes, (length + 7) >>> 3), length);
    }
}
