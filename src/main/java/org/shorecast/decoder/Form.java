package org.shorecast.decoder;

import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;

/** How a field's bits are shown: as JSON-AIS, and in words. */
interface Form {
    void write(Member member, Bits bits, boolean scaled, JsonBuffer out);

    String explain(Member member, Bits bits);

    /** The number in its real unit; null where the sender has none, and for what is not a number. */
    default @Nullable Double value(Member member, Bits bits) {
        return null;
    }
}
