package org.shorecast.ais.layout;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.shorecast.ais.Bits;
import org.shorecast.ais.SixBit;

/** A payload being read. Reading past its end gives zeros and marks it as not of this layout. */
public final class Decoding {
    /** Bits of a payload that its content does not reflect: a spare that is not zero, a reserved code, odd filling. */
    public record Oddity(int at, int bits, String what) {}

    private final Bits bits;
    private final Instant near;
    private List<Oddity> oddities = List.of();
    private int at;
    private int linkageId;
    private boolean rejected;

    /** @param near about when it was sent, since times on the air have no year, and often no month */
    public Decoding(Bits bits, int at, Instant near) {
        this.bits = bits;
        this.at = at;
        this.near = near;
    }

    public Instant near() {
        return near;
    }

    public int at() {
        return at;
    }

    /** Negative after a spare that the sender cut short. */
    public int remaining() {
        return bits.length() - at;
    }

    public long unsigned(int width) {
        return advance(width) ? bits.unsigned(at - width, width) : 0;
    }

    public long signed(int width) {
        return advance(width) ? bits.signed(at - width, width) : 0;
    }

    /** Up to the first {@code @}. */
    public String text(int characters) {
        int width = characters * SixBit.WIDTH;
        if (!advance(width)) {
            return "";
        }
        String text = SixBit.text(bits, at - width, characters);
        at -= width - text.length() * SixBit.WIDTH;
        spare(width - text.length() * SixBit.WIDTH);
        return text;
    }

    /** Passes over bits that should be zero. They may be missing at the end of a message. */
    public void spare(int width) {
        int end = Math.min(at + width, bits.length());
        boolean zero = true;
        for (int i = at; i < end; i += Integer.SIZE) {
            zero &= bits.unsigned(i, Math.min(Integer.SIZE, end - i)) == 0;
        }
        at += width;
        if (!zero) {
            odd(width, "spare bits are not zero");
        }
    }

    /** Notes something about the bits just read. */
    public void odd(int width, String what) {
        if (oddities.isEmpty()) {
            oddities = new ArrayList<>();
        }
        oddities.add(new Oddity(at - width, width, what));
    }

    public void reserved(int width, String title, long code) {
        odd(width, title + ": code " + code + " gives no value");
    }

    public List<Oddity> oddities() {
        return oddities;
    }

    public void linkedAs(int id) {
        linkageId = id;
    }

    /** 0 where there is none. */
    public int linkageId() {
        return linkageId;
    }

    /** These bits cannot be of the layout being tried. */
    public void reject() {
        rejected = true;
    }

    public boolean isRejected() {
        return rejected;
    }

    private boolean advance(int width) {
        at += width;
        rejected |= at > bits.length();
        return at <= bits.length();
    }
}
