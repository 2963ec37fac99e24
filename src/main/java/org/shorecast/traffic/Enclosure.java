package org.shorecast.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.geo.Shape;

/** The water that a notice's areas cover, as a receiver reads them. Points and lines cover none. */
final class Enclosure {
    private final List<Predicate<Position>> areas = new ArrayList<>();

    Enclosure(List<Shape> shapes) {
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Circle circle) {
                areas.add(sector(new Shape.Sector(circle.center(), circle.radiusM(), 0, 0)));
            } else if (shape instanceof Shape.Sector sector) {
                areas.add(sector(sector));
            } else if (shape instanceof Shape.Rectangle rectangle) {
                areas.add(rectangle(rectangle));
            } else if (shape instanceof Shape.Polygon polygon) {
                areas.add(polygon(polygon.points()));
            }
        }
    }

    boolean contains(Position position) {
        return areas.stream().anyMatch(area -> area.test(position));
    }

    /** Equal bearings make a whole circle. */
    private static Predicate<Position> sector(Shape.Sector sector) {
        double sweep = clockwise(sector.fromDeg(), sector.toDeg());
        return position -> {
            Rhumb.Leg leg = Rhumb.between(sector.center(), position);
            return leg.distanceM() <= sector.radiusM()
                    && (sweep == 0 || clockwise(sector.fromDeg(), leg.bearingDeg()) <= sweep);
        };
    }

    private static Predicate<Position> rectangle(Shape.Rectangle rectangle) {
        return position -> {
            Rhumb.Leg leg = Rhumb.between(rectangle.corner(), position);
            double angle = Math.toRadians(leg.bearingDeg() - rectangle.rotationDeg());
            double east = leg.distanceM() * Math.sin(angle);
            double north = leg.distanceM() * Math.cos(angle);
            return east >= 0 && east <= rectangle.eastM() && north >= 0 && north <= rectangle.northM();
        };
    }

    /** On the Mercator plane, where its sides are straight, with longitudes counted from its first corner. */
    private static Predicate<Position> polygon(List<Position> corners) {
        double meridian = corners.get(0).lon();
        Function<Position, Coordinate> onPlane =
                position -> new Coordinate(Rhumb.wrapped(position.lon() - meridian), Rhumb.mercatorY(position.lat()));
        Coordinate[] ring = Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                .map(onPlane)
                .toArray(Coordinate[]::new);
        return position -> PointLocation.isInRing(onPlane.apply(position), ring);
    }

    private static double clockwise(double fromDeg, double toDeg) {
        return ((toDeg - fromDeg) % 360 + 360) % 360;
    }
}
