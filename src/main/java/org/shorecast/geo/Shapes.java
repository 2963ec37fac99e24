package org.shorecast.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.shorecast.geo.fit.Chart;
import org.shorecast.input.FewProperties;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Shapes from and to the JSON of a content that has been decoded, and so needs no checking; and their plain geometry. */
public final class Shapes {
    private static final double ARC_STEP_DEG = 5;

    private Shapes() {}

    /** Every place that a content speaks of: its areas, its route as a line, and each other position as a point. */
    public static List<Shape> in(JsonNode content) {
        if (content.has("shape")) {
            return List.of(area(content));
        } else if (content.has("waypoints")) {
            List<Position> waypoints = positions(content.path("waypoints"));
            return waypoints.isEmpty() ? List.of() : List.of(new Shape.Polyline(waypoints));
        } else if (content.has("lat") && content.has("lon")) {
            return List.of(new Shape.Point(position(content)));
        }
        return content.valueStream().flatMap(child -> in(child).stream()).toList();
    }

    /** Lengths and angles are whole numbers, as on the air. */
    public static ObjectNode toJson(Shape shape) {
        ObjectNode json = FewProperties.object(5);
        if (shape instanceof Shape.Point point) {
            json.put("shape", "point").set("center", point.center().toJson());
        } else if (shape instanceof Shape.Circle circle) {
            json.put("shape", "circle").set("center", circle.center().toJson());
            json.put("radiusM", (int) circle.radiusM());
        } else if (shape instanceof Shape.Rectangle rectangle) {
            json.put("shape", "rectangle").set("corner", rectangle.corner().toJson());
            json.put("eastM", (int) rectangle.eastM()).put("northM", (int) rectangle.northM());
            json.put("rotationDeg", (int) rectangle.rotationDeg());
        } else if (shape instanceof Shape.Sector sector) {
            json.put("shape", "sector").set("center", sector.center().toJson());
            json.put("radiusM", (int) sector.radiusM());
            json.put("fromDeg", (int) sector.fromDeg()).put("toDeg", (int) sector.toDeg());
        } else {
            ArrayNode list = json.put("shape", shape instanceof Shape.Polygon ? "polygon" : "polyline")
                    .putArray("points");
            for (Position point : points(shape)) {
                list.add(point.toJson());
            }
        }
        return json;
    }

    /** Those of a polyline or polygon; none for the other shapes. */
    public static List<Position> points(Shape shape) {
        if (shape instanceof Shape.Polygon polygon) {
            return polygon.points();
        }
        return shape instanceof Shape.Polyline line ? line.points() : List.of();
    }

    /** The position that is sent for it: a centre, a corner or a first point. */
    public static Position anchor(Shape shape) {
        if (shape instanceof Shape.Point point) {
            return point.center();
        } else if (shape instanceof Shape.Circle circle) {
            return circle.center();
        } else if (shape instanceof Shape.Sector sector) {
            return sector.center();
        }
        return shape instanceof Shape.Rectangle rectangle
                ? rectangle.corner()
                : points(shape).get(0);
    }

    /** False for a point or a line, which cover no water. */
    public static boolean isArea(Shape shape) {
        return !(shape instanceof Shape.Point || shape instanceof Shape.Polyline);
    }

    /** Its corners, with arcs in steps of five degrees. An area's first corner is not repeated. */
    public static List<Position> outline(Shape shape) {
        if (shape instanceof Shape.Circle circle) {
            return arc(circle.center(), circle.radiusM(), 0, 360 - ARC_STEP_DEG);
        } else if (shape instanceof Shape.Sector sector) {
            double sweep = 360 - (sector.fromDeg() - sector.toDeg() + 360) % 360;
            var outline = new ArrayList<>(arc(sector.center(), sector.radiusM(), sector.fromDeg(), sweep));
            outline.add(sector.center());
            return outline;
        } else if (shape instanceof Shape.Rectangle box) {
            Position north = Rhumb.destination(box.corner(), box.rotationDeg(), box.northM());
            double east = box.rotationDeg() + 90;
            return List.of(
                    box.corner(),
                    north,
                    Rhumb.destination(north, east, box.eastM()),
                    Rhumb.destination(box.corner(), east, box.eastM()));
        }
        return shape instanceof Shape.Point point ? List.of(point.center()) : points(shape);
    }

    /** How far its nearest place is; 0 from inside an area. */
    public static double distanceM(Shape shape, Position from) {
        List<Position> outline = outline(shape);
        Chart chart = Chart.around(from);
        var path = new ArrayList<Coordinate>();
        for (Position corner : outline) {
            path.add(chart.plot(corner, path.isEmpty() ? 0 : path.get(path.size() - 1).x));
        }
        path.add(path.get(isArea(shape) ? 0 : path.size() - 1));
        var here = new Coordinate(0, 0);
        if (isArea(shape) && PointLocation.isInRing(here, path.toArray(Coordinate[]::new))) {
            return 0;
        }
        return IntStream.range(1, path.size())
                .mapToObj(i -> new LineSegment(path.get(i - 1), path.get(i)).closestPoint(here))
                .mapToDouble(nearest -> Rhumb.distanceM(from, chart.position(nearest)))
                .min()
                .orElseThrow();
    }

    private static List<Position> arc(Position center, double radiusM, double fromDeg, double sweepDeg) {
        int steps = (int) Math.ceil(sweepDeg / ARC_STEP_DEG);
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> Rhumb.destination(center, fromDeg + sweepDeg * i / steps, radiusM))
                .toList();
    }

    private static Shape area(JsonNode area) {
        return switch (area.path("shape").asString()) {
            case "circle" -> new Shape.Circle(position(area.path("center")), number(area, "radiusM"));
            case "sector" ->
                new Shape.Sector(
                        position(area.path("center")),
                        number(area, "radiusM"),
                        number(area, "fromDeg"),
                        number(area, "toDeg"));
            case "rectangle" ->
                new Shape.Rectangle(
                        position(area.path("corner")),
                        number(area, "eastM"),
                        number(area, "northM"),
                        number(area, "rotationDeg"));
            case "polygon" -> new Shape.Polygon(positions(area.path("points")));
            case "polyline" -> new Shape.Polyline(positions(area.path("points")));
            default -> new Shape.Point(position(area.path("center")));
        };
    }

    private static double number(JsonNode area, String name) {
        return area.path(name).asDouble(0);
    }

    private static List<Position> positions(JsonNode list) {
        return list.valueStream().map(Shapes::position).toList();
    }

    private static Position position(JsonNode node) {
        return new Position(node.path("lat").asDouble(), node.path("lon").asDouble());
    }
}
