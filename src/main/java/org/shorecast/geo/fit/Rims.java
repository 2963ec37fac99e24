package org.shorecast.geo.fit;

import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.geo.Shape;

/**
 * The outlines that a receiver may draw for a circle, rectangle or sector. The standard leaves open whether a radius is
 * laid off on the chart or on the globe, and how a rectangle's far corner is reached.
 */
final class Rims {
    private static final double LARGEST_RADIUS_M = 4_095_000;
    private static final double LARGEST_SIDE_M = 255_000;
    /** Its chords stay within the zone's margin of the arc. */
    private static final double ARC_STEP_DEG = 1;

    private Rims() {}

    static boolean isDrawable(Shape shape) {
        if (shape instanceof Shape.Rectangle box) {
            return Math.min(box.eastM(), box.northM()) > 0 && Math.max(box.eastM(), box.northM()) <= LARGEST_SIDE_M;
        }
        if (shape instanceof Shape.Sector sector) {
            return sector.radiusM() > 0 && sector.radiusM() <= LARGEST_RADIUS_M && sector.fromDeg() != sector.toDeg();
        }
        return shape instanceof Shape.Circle circle && circle.radiusM() > 0 && circle.radiusM() <= LARGEST_RADIUS_M;
    }

    static List<List<Position>> of(Shape shape) {
        if (shape instanceof Shape.Circle circle) {
            return arcs(List.of(), circle.center(), circle.radiusM(), 0, 360 - ARC_STEP_DEG);
        }
        if (shape instanceof Shape.Sector sector) {
            double toDeg = sector.toDeg() + (sector.toDeg() < sector.fromDeg() ? 360 : 0);
            return arcs(List.of(sector.center()), sector.center(), sector.radiusM(), sector.fromDeg(), toDeg);
        }
        if (!(shape instanceof Shape.Rectangle box)) {
            return List.of();
        }
        Position north = Rhumb.destination(box.corner(), box.rotationDeg(), box.northM());
        Position east = Rhumb.destination(box.corner(), box.rotationDeg() + 90, box.eastM());
        return List.of(
                List.of(box.corner(), north, Rhumb.destination(north, box.rotationDeg() + 90, box.eastM()), east),
                List.of(box.corner(), north, Rhumb.destination(east, box.rotationDeg(), box.northM()), east));
    }

    private static List<List<Position>> arcs(
            List<Position> start, Position centre, double radiusM, double fromDeg, double toDeg) {
        var onChart = new ArrayList<>(start);
        var onGlobe = new ArrayList<>(start);
        for (double bearing = fromDeg; bearing <= toDeg; bearing += ARC_STEP_DEG) {
            onChart.add(Rhumb.destination(centre, bearing, radiusM));
            GeodesicData end = Geodesic.WGS84.Direct(centre.lat(), centre.lon(), bearing, radiusM);
            onGlobe.add(new Position(end.lat2, end.lon2));
        }
        return List.of(onGlobe, onChart);
    }
}
