package org.shorecast.geo.fit;

import java.util.Arrays;
import java.util.List;
import net.sf.geographiclib.Constants;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;

/**
 * A Mercator chart of WGS-84, on which rhumb lines are straight: what covers on it covers at sea. Its unit is a metre
 * at its origin's latitude, and it has no seam at 180 degrees.
 */
public final class Chart {
    static final GeometryFactory SHAPES = new GeometryFactory();

    private static final double E2 = Constants.WGS84_f * (2 - Constants.WGS84_f);
    private static final double E = Math.sqrt(E2);
    /** Mercator has no pole. */
    private static final double HIGHEST_LAT = 89.9999;

    private final double originLon;
    private final double originY;
    private final double radiusM;

    private Chart(Position origin) {
        this.originLon = origin.lon();
        this.originY = isometric(origin.lat());
        this.radiusM = parallelRadiusM(origin.lat());
    }

    public static Chart around(Position origin) {
        return new Chart(origin);
    }

    public Coordinate plot(Position position) {
        return plot(position, 0);
    }

    public Position position(Coordinate point) {
        return new Position(latitude(point.y), Rhumb.wrapped(originLon + Math.toDegrees(point.x / radiusM)));
    }

    /** Closed, with each side going the short way round. */
    LinearRing ring(List<Position> corners) {
        return ring(plot(corners));
    }

    static LinearRing ring(Coordinate[] corners) {
        Coordinate[] closed = Arrays.copyOf(corners, corners.length + 1);
        closed[corners.length] = corners[0];
        return SHAPES.createLinearRing(closed);
    }

    Coordinate[] plot(List<Position> path) {
        var points = new Coordinate[path.size()];
        for (int i = 0; i < points.length; i++) {
            points[i] = plot(path.get(i), i == 0 ? 0 : points[i - 1].x);
        }
        return points;
    }

    List<Position> positions(Coordinate[] points) {
        return Arrays.stream(points).map(this::position).toList();
    }

    /** The metres in one unit of the chart, there. */
    double scaleAt(Coordinate point) {
        return parallelRadiusM(latitude(point.y)) / radiusM;
    }

    /** The width of half the globe. */
    double halfTurn() {
        return Math.PI * radiusM;
    }

    /** On the side of the seam that is nearer to that easting. */
    public Coordinate plot(Position position, double nearX) {
        double x = Math.toRadians(position.lon() - originLon) * radiusM;
        return new Coordinate(
                nearX + Math.IEEEremainder(x - nearX, 2 * halfTurn()), (isometric(position.lat()) - originY) * radiusM);
    }

    private static double radians(double lat) {
        return Math.toRadians(Math.max(-HIGHEST_LAT, Math.min(HIGHEST_LAT, lat)));
    }

    private static double isometric(double lat) {
        return Math.toRadians(Rhumb.mercatorY(Math.toDegrees(radians(lat))));
    }

    private double latitude(double y) {
        double isometric = originY + y / radiusM;
        double corrected = isometric;
        // Each round gains more than two digits.
        for (int i = 0; i < 6; i++) {
            corrected = isometric + E * atanh(E * Math.tanh(corrected));
        }
        return Math.toDegrees(Math.atan(Math.sinh(corrected)));
    }

    private static double parallelRadiusM(double lat) {
        double sin = Math.sin(radians(lat));
        return Constants.WGS84_a * Math.cos(radians(lat)) / Math.sqrt(1 - E2 * sin * sin);
    }

    private static double atanh(double x) {
        return Math.log((1 + x) / (1 - x)) / 2;
    }
}
