package org.shorecast.geo;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.valid.IsSimpleOp;

/** Whether corners joined by rhumb lines enclose an area that a chart can draw. */
public final class Outline {
    private Outline() {}

    /** What is wrong with an outline of three corners or more, as a clause such as "crosses itself near ...". */
    public static Optional<String> defect(List<Position> corners) {
        if (isPlainlyConvex(corners)) {
            return Optional.empty();
        }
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

    /**
     * Most outlines are, and need no search for a crossing: all corners turn one way, and they go round once. This is judged
     * in plain degrees, so each turn must be sharper than anything that the chart's stretching of latitudes could undo.
     */
    private static boolean isPlainlyConvex(List<Position> corners) {
        int turns = 0;
        int eastwardRuns = 0;
        Position before = corners.get(corners.size() - 2);
        Position at = corners.get(corners.size() - 1);
        for (Position next : corners) {
            double one = (at.lon() - before.lon()) * (next.lat() - at.lat());
            double other = (at.lat() - before.lat()) * (next.lon() - at.lon());
            double span = Math.abs(at.lat() - before.lat()) + Math.abs(next.lat() - at.lat());
            // The chart's scale changes by the tangent of the latitude, which is less than 1 over the way to the pole.
            double stretch = 2 * span / (90 - Math.abs(at.lat()) - span) + 1e-6;
            if (!(stretch > 0 && Math.abs(one - other) > stretch * (Math.abs(one) + Math.abs(other)))
                    || Math.abs(next.lon() - at.lon()) >= 180) {
                return false;
            }
            turns += one > other ? 1 : -1;
            eastwardRuns += before.lon() >= at.lon() && at.lon() < next.lon() ? 1 : 0;
            before = at;
            at = next;
        }
        return Math.abs(turns) == corners.size() && eastwardRuns == 1;
    }

    /** The same meridian, counted on past 180° so that it lies within half a turn of the one before. */
    private static double unwrapped(double lon, double previous) {
        return lon + 360 * Math.rint((previous - lon) / 360);
    }
}
