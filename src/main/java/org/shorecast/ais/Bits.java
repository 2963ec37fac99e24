package org.shorecast.ais;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;

/** An immutable string of bits, most significant first. */
public final class Bits {
    // Bits past the length are zero, and the array is no longer than the length needs.
    private final long[] words;
    private final int length;

    Bits(long[] words, int length) {
        this.words = words;
        this.length = length;
    }

    public static Bits ofBytes(byte[] bytes) {
        var out = new BitWriter();
        for (byte each : bytes) {
            out.unsigned(each & 0xFF, Byte.SIZE);
        }
        return out.toBits();
    }

    public int length() {
        return length;
    }

    /** Up to 56 bits, as a number. */
    public long unsigned(int at, int width) {
        Objects.checkFromIndexSize(at, width, length);
        return width == 0 ? 0 : wordAt(at) >>> -width;
    }

    /** The 64 bits from an offset within the length, with zeros past the end. */
    long wordAt(int at) {
        int index = at >>> 6;
        long word = words[index] << at;
        // Shifts count modulo 64, so the second word goes down in two steps: at an offset of 0, all the way.
        return index + 1 < words.length ? word | (words[index + 1] >>> 1 >>> ~at) : word;
    }

    /** Up to 56 bits, as a two's complement number. */
    public long signed(int at, int width) {
        return unsigned(at, width) << (64 - width) >> (64 - width);
    }

    /** With up to 56 of them replaced by a number. */
    public Bits with(int at, int width, long value) {
        if (value >>> width != 0) {
            throw new IllegalArgumentException(value + " does not fit " + width + " unsigned bits");
        }
        long change = (unsigned(at, width) ^ value) << -width;
        long[] changed = words.clone();
        changed[at >>> 6] ^= change >>> at;
        if ((at & 63) + width > Long.SIZE) {
            changed[(at >>> 6) + 1] ^= change << -at;
        }
        return new Bits(changed, length);
    }

    public Bits slice(int from, int to) {
        return new BitWriter(to - from).append(this, from, to).toBits();
    }

    /** With zeros up to a whole byte, as M.1371-5 Annex 2 §3.3.7 wants it on the air. */
    public Bits padded() {
        return length % 8 == 0 ? this : new Bits(words, (length + 7) & -8);
    }

    /** The padded bits. */
    public byte[] toBytes() {
        var bytes = new byte[(length + 7) >>> 3];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (words[i >>> 3] >>> (56 - 8 * (i & 7)));
        }
        return bytes;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Bits that && length == that.length && Arrays.equals(words, that.words);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(words) + length;
    }

    /** Bit count and hexadecimal digits, as gpsd prints raw data: {@code 12:abc0}. */
    @Override
    public String toString() {
        return length + ":" + HexFormat.of().formatHex(toBytes());
    }
}
