package org.shorecast.ais;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;

/** An immutable string of bits, most significant first. */
public final class Bits {
    // Bits past the length are zero, and the array is no longer than the length needs.
    private final byte[] bytes;
    private final int length;

    Bits(byte[] bytes, int length) {
        this.bytes = bytes;
        this.length = length;
    }

    public static Bits ofBytes(byte[] bytes) {
        return new Bits(bytes.clone(), bytes.length * 8);
    }

    public int length() {
        return length;
    }

    /** Up to 56 bits, as a number. */
    public long unsigned(int at, int width) {
        Objects.checkFromIndexSize(at, width, length);
        int end = (at + width + 7) >>> 3;
        long value = 0;
        for (int i = at >>> 3; i < end; i++) {
            value = value << 8 | (bytes[i] & 0xFF);
        }
        return (value >>> (end * 8 - at - width)) & ((1L << width) - 1);
    }

    /** Up to 56 bits, as a two's complement number. */
    public long signed(int at, int width) {
        return unsigned(at, width) << (64 - width) >> (64 - width);
    }

    public Bits slice(int from, int to) {
        return new BitWriter().append(this, from, to).toBits();
    }

    /** With zeros up to a whole byte, as M.1371-5 Annex 2 §3.3.7 wants it on the air. */
    public Bits padded() {
        return length % 8 == 0 ? this : new Bits(bytes, bytes.length * 8);
    }

    /** The padded bits. */
    public byte[] toBytes() {
        return bytes.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Bits that && length == that.length && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(bytes) + length;
    }

    /** Bit count and hexadecimal digits, as gpsd prints raw data: {@code 12:abc0}. */
    @Override
    public String toString() {
        return length + ":" + HexFormat.of().formatHex(bytes);
    }
}
