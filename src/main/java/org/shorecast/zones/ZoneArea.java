package org.shorecast.zones;

import java.util.Arrays;
import java.util.Comparator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.shorecast.geo.PlottedShape;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.geo.Shape;
import org.shorecast.geo.Shapes;

/** One shape of a zone, prepared for many questions. */
final class ZoneArea {
    /** A little less than any degree of latitude, so that the first, rough test never rules out too much. */
    private static final double DEGREE_M = 110_000;

    private final PlottedShape plotted;
    private final PreparedGeometry geometry;
    private final Position middle;
    private final double halfHeightDeg;
    private final double halfWidthDeg;
    private final double eastDegreeM;

    ZoneArea(Shape shape) {
        plotted = new PlottedShape(shape);
        geometry = PreparedGeometryFactory.prepare(plotted.geometry());
        middle = plotted.position(plotted.middle());
        double height = 0;
        double width = 0;
        for (Position corner : Shapes.outline(shape)) {
            height = Math.max(height, Math.abs(corner.lat() - middle.lat()));
            width = Math.max(width, Math.abs(Rhumb.wrapped(corner.lon() - middle.lon())));
        }
        halfHeightDeg = height;
        halfWidthDeg = width;
        eastDegreeM = DEGREE_M * Math.cos(Math.toRadians(Math.min(89, Math.abs(middle.lat()) + height + 1)));
    }

    boolean contains(Position position) {
        return isNear(position, 0)
                && geometry.intersects(plotted.geometry().getFactory().createPoint(plotted.plot(position)));
    }

    boolean liesAhead(Position from, double courseDeg, double distanceM) {
        if (!isNear(from, distanceM)) {
            return false;
        }
        Coordinate[] leg = {plotted.plot(from), plotted.plot(Rhumb.destination(from, courseDeg, distanceM))};
        return geometry.intersects(plotted.geometry().getFactory().createLineString(leg));
    }

    Position middle() {
        return middle;
    }

    /** Where a ship that sails east through the middle comes in. */
    Position westernEdge() {
        Coordinate centre = plotted.middle();
        var west = new Coordinate(plotted.geometry().getEnvelopeInternal().getMinX(), centre.y);
        Geometry track = plotted.geometry().getFactory().createLineString(new Coordinate[] {west, centre});
        Coordinate[] crossings =
                plotted.geometry().getBoundary().intersection(track).getCoordinates();
        return plotted.position(Arrays.stream(crossings)
                .max(Comparator.comparingDouble(crossing -> crossing.x))
                .orElse(west));
    }

    private boolean isNear(Position position, double withinM) {
        return Math.abs(position.lat() - middle.lat()) <= halfHeightDeg + withinM / DEGREE_M
                && Math.abs(Rhumb.wrapped(position.lon() - middle.lon())) <= halfWidthDeg + withinM / eastDegreeM;
    }
}
