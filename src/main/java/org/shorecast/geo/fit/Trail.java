package org.shorecast.geo.fit;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The corners that a search has chosen so far, and what their sides cost. */
record Trail(Coordinate end, double cost, @Nullable Trail before) {
    Coordinate[] points() {
        var points = new ArrayDeque<Coordinate>();
        for (Trail trail = this; trail != null; trail = trail.before()) {
            points.addFirst(trail.end());
        }
        return points.toArray(Coordinate[]::new);
    }
}
