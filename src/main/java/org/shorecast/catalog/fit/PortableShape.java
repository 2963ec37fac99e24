package org.shorecast.catalog.fit;

import java.util.List;
import java.util.Optional;
import org.shorecast.geo.Shape;

/** The notices in which one of the author's shapes is drawn alike by the standard and by OpenCPN. */
sealed interface PortableShape permits PortableFigure, PortableLine, PortablePolygon {
    /**
     * @param notices the shapes of each, which must share it with nothing else
     * @param remark what was done to the shape, for the author; empty if nothing worth saying was
     */
    record Notices(List<List<Shape>> notices, double errorM, String remark) {}

    /** Only rounded. */
    Optional<Notices> exact(int mostNotices);

    /** In one notice. */
    default Optional<Notices> simplified(double toleranceM) {
        return exact(1);
    }

    default Optional<Notices> split(double toleranceM) {
        return exact(Fitting.MOST_PARTS);
    }

    /** The tolerance without which it cannot be simplified. */
    default double neededToleranceM() {
        return 0;
    }

    /** The tolerance with which it is simplified into the fewest slots. */
    default double cheapestToleranceM() {
        return neededToleranceM();
    }

    /** About how far off it is in so many notices; 0 if one holds it. */
    default double errorInM(int notices) {
        return 0;
    }
}
