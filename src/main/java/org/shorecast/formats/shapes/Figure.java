package org.shorecast.formats.shapes;

import java.util.List;
import org.shorecast.geo.Position;

/**
 * A list of positions, and what its file says they are.
 *
 * @param radiusM around each of the {@link Kind#POINTS}; 0 for none
 */
record Figure(Kind kind, List<Position> points, double radiusM) {
    enum Kind {
        POINTS,
        /** Becomes an outline if it returns to its start. */
        LINE,
        OUTLINE,
        ROUTE
    }

    Figure(Kind kind, List<Position> points) {
        this(kind, points, 0);
    }
}
