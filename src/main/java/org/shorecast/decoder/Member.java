package org.shorecast.decoder;

import org.shorecast.ais.Bits;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.SerializableString;
import tools.jackson.core.io.SerializedString;

/** One field of a message: its JSON name, its name in words, its bits, and how to read them. */
record Member(SerializableString name, String label, int at, int width, Form form) {

    Member(String name, String label, int at, int width, Form form) {
        this(new SerializedString(name), label, at, width, form);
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

    void write(Bits bits, boolean scaled, JsonGenerator out) {
        out.writeName(name);
        form.write(this, bits, scaled, out);
    }
}
