package org.shorecast.formats;

import java.util.List;
import org.shorecast.geo.Position;

/**
 * A list of positions, and what its file says they are.
 *
 * @param radiusM around each of the {@link Kind#POINTS}; 0 for none
 * @param fromDeg from where a sector of that radius runs clockwise to {@code toDeg}; the two are equal for a circle
 */
public record Figure(Kind kind, List<Position> points, double radiusM, double fromDeg, double toDeg) {
    public enum Kind {
        POINTS,
        /** Becomes an outline if it returns to its start. */
        LINE,
        OUTLINE,
        ROUTE
    }

    public Figure(Kind kind, List<Position> points) {
        this(kind, points, 0);
    }

    public Figure(Kind kind, List<Position> points, double radiusM) {
        this(kind, points, radiusM, 0, 0);
    }

    public Figure at(List<Position> others) {
        return new Figure(kind, others, radiusM, fromDeg, toDeg);
    }
}
