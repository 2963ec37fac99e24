package org.shorecast.decoder;

import org.shorecast.ais.Bits;

/** One field of a message: its JSON name, its name in words, its bits, and how to read them. */
record Member(String name, JsonBuffer.Text key, String label, int at, int width, Form form) {

    Member(String name, String label, int at, int width, Form form) {
        this(name, JsonBuffer.Text.name(name), label, at, width, form);
    }

    /** A field of a group that a short message leaves out is zero, as in gpsd. */
    long unsigned(Bits bits) {
        return isIn(bits) ? bits.unsigned(at, width) : 0;
    }

    long signed(Bits bits) {
        return isIn(bits) ? bits.signed(at, width) : 0;
    }

    boolean isIn(Bits bits) {
        return at + width <= bits.length();
    }

    void write(Bits bits, boolean scaled, JsonBuffer out) {
        out.add(key);
        form.write(this, bits, scaled, out);
    }
}
