package org.shorecast.geo;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.valid.IsSimpleOp;

/** Whether corners joined by rhumb lines enclose an area that a chart can draw. */
public final class Outline {
    private Outline() {}

    /** What is wrong with an outline of three corners or more, as a clause such as "crosses itself near ...". */
    public static Optional<String> defect(List<Position> corners) {
        var ring = new Coordinate[corners.size() + 1];
        double lon = corners.get(0).lon();
        for (int i = 0; i < corners.size(); i++) {
            Position corner = corners.get(i);
            lon = unwrapped(corner.lon(), lon);
            ring[i] = new Coordinate(lon, Rhumb.mercatorY(corner.lat()));
        }
        if (unwrapped(ring[0].x, lon) != ring[0].x) {
            return Optional.of("goes round a pole, which a chart cannot fill; use a circle, or two polygons");
        }
        ring[corners.size()] = ring[0];
        if (isConvex(ring)) {
            return Optional.empty();
        }
        var test = new IsSimpleOp(new GeometryFactory().createLinearRing(ring));
        if (test.isSimple()) {
            return Optional.empty();
        }
        Coordinate crossing = test.getNonSimpleLocation();
        int nearest = 0;
        for (int i = 1; i < corners.size(); i++) {
            nearest = ring[i].distance(crossing) < ring[nearest].distance(crossing) ? i : nearest;
        }
        Position corner = corners.get(nearest);
        return Optional.of(String.format(
                Locale.ROOT, "crosses or touches itself near the corner at %.5f, %.5f", corner.lat(), corner.lon()));
    }

    /** Most outlines are, and need no search for a crossing: all corners turn one way, and they go round once. */
    private static boolean isConvex(Coordinate[] ring) {
        int corners = ring.length - 1;
        int turn = Orientation.index(ring[corners - 1], ring[0], ring[1]);
        int eastwardRuns = 0;
        for (int i = 0; i < corners; i++) {
            Coordinate before = ring[i == 0 ? corners - 1 : i - 1];
            if (turn == Orientation.COLLINEAR || Orientation.index(before, ring[i], ring[i + 1]) != turn) {
                return false;
            }
            eastwardRuns += before.x >= ring[i].x && ring[i].x < ring[i + 1].x ? 1 : 0;
        }
        return eastwardRuns == 1;
    }

    /** The same meridian, counted on past 180° so that it lies within half a turn of the one before. */
    private static double unwrapped(double lon, double previous) {
        return lon + 360 * Math.rint((previous - lon) / 360);
    }
}
