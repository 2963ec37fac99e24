package org.shorecast.catalog.fit;

import java.util.List;
import java.util.Locale;
import org.shorecast.geo.Shape;

/**
 * What is sent for one of the author's shapes.
 *
 * @param remark what was done to it, for the author; empty if nothing was
 */
record Choice(List<Shape> pieces, double errorM, String remark) {

    /** Rounded up, so that it is never understated. */
    static String metres(double metres) {
        return String.format(Locale.ROOT, "%.0f m", Math.ceil(metres));
    }
}
