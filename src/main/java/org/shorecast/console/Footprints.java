package org.shorecast.console;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import tools.jackson.databind.JsonNode;

/** The places that a decoded content speaks of, as plain geometry in longitude and latitude. */
final class Footprints {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final double ARC_STEP_DEG = 5;

    /** Over this length a rhumb line stays within a few metres of GeoJSON's straight line. */
    private static final double LONGEST_STRAIGHT_M = 10_000;

    private Footprints() {}

    static List<Geometry> of(JsonNode content) {
        if (content.has("shape")) {
            return List.of(area(content));
        }
        if (content.has("waypoints")) {
            List<Position> waypoints = positions(content.path("waypoints"));
            return waypoints.isEmpty() ? List.of() : List.of(path(waypoints, false));
        }
        if (content.has("lat") && content.has("lon")) {
            return List.of(path(List.of(position(content)), false));
        }
        return content.valueStream().flatMap(child -> of(child).stream()).toList();
    }

    private static Geometry area(JsonNode area) {
        return switch (area.path("shape").asString()) {
            case "circle" -> path(arc(area, 0, 360 - ARC_STEP_DEG), true);
            case "sector" -> path(sector(area), true);
            case "rectangle" -> path(rectangle(area), true);
            case "polygon" -> path(positions(area.path("points")), true);
            case "polyline" -> path(positions(area.path("points")), false);
            default -> path(List.of(position(area.path("center"))), false);
        };
    }

    private static List<Position> sector(JsonNode area) {
        double from = area.path("fromDeg").asDouble();
        double sweep = 360 - (from - area.path("toDeg").asDouble() + 360) % 360;
        var outline = new ArrayList<>(arc(area, from, sweep));
        outline.add(position(area.path("center")));
        return outline;
    }

    private static List<Position> arc(JsonNode area, double fromDeg, double sweepDeg) {
        Position center = position(area.path("center"));
        int steps = (int) Math.ceil(sweepDeg / ARC_STEP_DEG);
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> Rhumb.destination(
                        center,
                        fromDeg + sweepDeg * i / steps,
                        area.path("radiusM").asDouble()))
                .toList();
    }

    private static List<Position> rectangle(JsonNode area) {
        Position corner = position(area.path("corner"));
        double turn = area.path("rotationDeg").asDouble(0);
        double east = area.path("eastM").asDouble();
        Position north = Rhumb.destination(corner, turn, area.path("northM").asDouble());
        return List.of(
                corner, north, Rhumb.destination(north, turn + 90, east), Rhumb.destination(corner, turn + 90, east));
    }

    private static Geometry path(List<Position> corners, boolean closed) {
        Position first = corners.get(0);
        var points = new ArrayList<>(List.of(new Coordinate(first.lon(), first.lat())));
        if (corners.size() == 1) {
            return GEOMETRY.createPoint(points.get(0));
        }
        for (int i = 1; i < corners.size() + (closed ? 1 : 0); i++) {
            addLeg(corners.get(i - 1), corners.get(i % corners.size()), points);
        }
        if (!closed || corners.size() < 3) {
            return cutAt180(GEOMETRY.createLineString(points.toArray(Coordinate[]::new)));
        }
        points.set(points.size() - 1, points.get(0));
        return cutAt180(GEOMETRY.createPolygon(points.toArray(Coordinate[]::new)));
    }

    /** Longitudes run on past 180 degrees. */
    private static void addLeg(Position from, Position to, List<Coordinate> points) {
        Rhumb.Leg leg = Rhumb.between(from, to);
        int steps = Math.max(1, (int) Math.ceil(leg.distanceM() / LONGEST_STRAIGHT_M));
        for (int i = 1; i <= steps; i++) {
            Position next = i == steps ? to : Rhumb.destination(from, leg.bearingDeg(), leg.distanceM() * i / steps);
            double lon = points.get(points.size() - 1).x;
            points.add(new Coordinate(lon + Rhumb.wrapped(next.lon() - lon), next.lat()));
        }
    }

    /** RFC 7946, 3.1.9. */
    private static Geometry cutAt180(Geometry shape) {
        var world = new Envelope(-180, 180, -90, 90);
        if (world.contains(shape.getEnvelopeInternal())) {
            return shape;
        }
        var pieces = new ArrayList<Geometry>();
        for (int shift = -360; shift <= 360; shift += 360) {
            Geometry moved = GeometryFixer.fix(
                    AffineTransformation.translationInstance(shift, 0).transform(shape));
            Geometry inside = OverlayNGRobust.overlay(moved, GEOMETRY.toGeometry(world), OverlayNG.INTERSECTION);
            IntStream.range(0, inside.getNumGeometries())
                    .mapToObj(inside::getGeometryN)
                    .filter(piece -> !piece.isEmpty() && piece.getDimension() == shape.getDimension())
                    .forEach(pieces::add);
        }
        return GEOMETRY.buildGeometry(pieces);
    }

    private static List<Position> positions(JsonNode list) {
        return list.valueStream().map(Footprints::position).toList();
    }

    private static Position position(JsonNode node) {
        return new Position(node.path("lat").asDouble(), node.path("lon").asDouble());
    }
}
