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
import org.shorecast.geo.Shapes;
import tools.jackson.databind.JsonNode;

/** The places that a decoded content speaks of, as plain geometry in longitude and latitude. */
final class Footprints {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** Over this length a rhumb line stays within a few metres of GeoJSON's straight line. */
    private static final double LONGEST_STRAIGHT_M = 10_000;

    private Footprints() {}

    static List<Geometry> of(JsonNode content) {
        return Shapes.in(content).stream()
                .map(shape -> path(Shapes.outline(shape), Shapes.isArea(shape)))
                .toList();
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
}
