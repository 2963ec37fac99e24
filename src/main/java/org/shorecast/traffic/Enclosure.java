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
import tools.jackson.databind.JsonNode;

/** The water that a notice's areas cover, as a receiver reads them. Points and lines cover none. */
final class Enclosure {
    private final List<Predicate<Position>> areas = new ArrayList<>();

    Enclosure(JsonNode shapes) {
        for (JsonNode shape : shapes) {
            switch (shape.path("shape").asString("")) {
                case "circle" -> areas.add(sector(shape, 0, 0));
                case "sector" ->
                    areas.add(sector(
                            shape,
                            shape.path("fromDeg").asDouble(0),
                            shape.path("toDeg").asDouble(0)));
                case "rectangle" -> areas.add(rectangle(shape));
                case "polygon" ->
                    areas.add(polygon(shape.path("points")
                            .valueStream()
                            .map(Enclosure::position)
                            .toList()));
                default -> {}
            }
        }
    }

    boolean contains(Position position) {
        return areas.stream().anyMatch(area -> area.test(position));
    }

    /** Equal bearings make a whole circle. */
    private static Predicate<Position> sector(JsonNode shape, double fromDeg, double toDeg) {
        Position center = position(shape.path("center"));
        double radiusM = shape.path("radiusM").asDouble(0);
        double sweep = clockwise(fromDeg, toDeg);
        return position -> {
            Rhumb.Leg leg = Rhumb.between(center, position);
            return leg.distanceM() <= radiusM && (sweep == 0 || clockwise(fromDeg, leg.bearingDeg()) <= sweep);
        };
    }

    private static Predicate<Position> rectangle(JsonNode shape) {
        Position corner = position(shape.path("corner"));
        return position -> {
            Rhumb.Leg leg = Rhumb.between(corner, position);
            double angle =
                    Math.toRadians(leg.bearingDeg() - shape.path("rotationDeg").asDouble(0));
            double east = leg.distanceM() * Math.sin(angle);
            double north = leg.distanceM() * Math.cos(angle);
            return east >= 0
                    && east <= shape.path("eastM").asDouble(0)
                    && north >= 0
                    && north <= shape.path("northM").asDouble(0);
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

    private static Position position(JsonNode node) {
        return new Position(node.path("lat").asDouble(), node.path("lon").asDouble());
    }
}
