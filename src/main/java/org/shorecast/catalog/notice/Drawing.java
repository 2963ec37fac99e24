package org.shorecast.catalog.notice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;
import org.shorecast.geo.Shape;

/**
 * One shape as sub-areas.
 *
 * @param received what a receiver draws from them
 * @param errorM how far that lies from the shape asked for
 * @param defect why it cannot be sent; the other values then mean nothing
 */
record Drawing(
        Bits bits,
        Shape received,
        double errorM,
        List<String> warnings,
        @Nullable String defect) {
    Drawing(Bits bits, Shape received, double errorM) {
        this(bits, received, errorM, List.of(), null);
    }
}
