package org.shorecast.geo;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.valid.IsSimpleOp;

/** Whether corners joined by rhumb lines enclose an area that a chart can draw. */
public final class Outline {
    private static final GeometryFactory PLANE = new GeometryFactory();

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
        var test = new IsSimpleOp(PLANE.createLinearRing(ring));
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

    /** The same meridian, counted on past 180° so that it lies within half a turn of the one before. */
    private static double unwrapped(double lon, double previous) {
        return lon + 360 * Math.rint((previous - lon) / 360);
    }
}
