package org.shorecast.catalog.notice;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.layout.Schema;
import org.shorecast.catalog.type.Place;
import org.shorecast.geo.Outline;
import org.shorecast.geo.Position;
import org.shorecast.geo.Shape;
import org.shorecast.geo.Shapes;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ObjectNode;

/**
 * One of a notice's {@code areas}, from and to JSON. Authors leave the scale and the precision alone; they are there so
 * that a notice heard from another station can be sent again unchanged.
 *
 * @param finestScale an index of {@link SubAreas#STEPS_M}
 */
record Area(Shape shape, int finestScale, int precision) {
    private static final long LARGEST_RADIUS_M = SubAreas.RADIUS.maxRaw() * 1000;
    private static final long LARGEST_SIDE_M = SubAreas.EAST.maxRaw() * 1000;

    private enum Kind {
        POINT,
        CIRCLE,
        RECTANGLE,
        SECTOR,
        POLYLINE,
        POLYGON
    }

    Area(Shape shape) {
        this(shape, 0, SubAreas.FULL_PRECISION);
    }

    /** Null if faulty. */
    static @Nullable Area read(Input input) {
        Shape usual = UsualShapes.read(input.node());
        return usual == null ? readWithCare(input) : new Area(usual);
    }

    static boolean isRadius(double metres) {
        return isLength(metres, LARGEST_RADIUS_M);
    }

    static boolean isSide(double metres) {
        return isLength(metres, LARGEST_SIDE_M);
    }

    private static boolean isLength(double metres, long largest) {
        return metres > 0 && metres <= largest;
    }

    static @Nullable Area readWithCare(Input input) {
        int faults = input.findings().faultCount();
        Kind kind = input.isObject() ? input.get("shape").required().choice(Kind.class) : null;
        if (kind == null) {
            return null;
        }
        Shape shape = switch (kind) {
            case POINT -> new Shape.Point(position(input, "center"));
            case CIRCLE -> new Shape.Circle(position(input, "center"), radius(input));
            case RECTANGLE -> rectangle(input);
            case SECTOR -> sector(input);
            case POLYLINE -> new Shape.Polyline(points(input.get("points"), false));
            case POLYGON -> new Shape.Polygon(points(input.get("points"), true));
        };
        var area = new Area(
                shape,
                scale(input.get("stepM")),
                input.get("precision").integer(0, SubAreas.FULL_PRECISION, SubAreas.FULL_PRECISION));
        input.rejectUnknown();
        return input.findings().faultCount() > faults ? null : area;
    }

    private static Shape rectangle(Input input) {
        return new Shape.Rectangle(
                position(input, "corner"),
                length(input.get("eastM"), LARGEST_SIDE_M),
                length(input.get("northM"), LARGEST_SIDE_M),
                angle(input.get("rotationDeg")));
    }

    private static Shape sector(Input input) {
        Position center = position(input, "center");
        double radius = radius(input);
        int faults = input.findings().faultCount();
        double from = angle(input.get("fromDeg").required());
        double to = angle(input.get("toDeg").required());
        if (from % 360 == to % 360 && input.findings().faultCount() == faults) {
            input.get("toDeg").fault("must differ from fromDeg; for all the way round, use a circle");
        }
        return new Shape.Sector(center, radius, from, to);
    }

    private static List<Position> points(Input list, boolean closed) {
        int fewest = closed ? 3 : 2;
        List<Position> given = Position.readAll(list.required(), fewest);
        var points = new ArrayList<Position>(given.size());
        for (Position point : given) {
            if (points.isEmpty() || !point.isAt(points.get(points.size() - 1))) {
                points.add(point);
            }
        }
        if (points.size() < given.size()) {
            list.findings().warn(list.pointer() + ": a point that repeats the one before it is left out");
        }
        if (closed && points.size() > 1 && points.get(0).isAt(points.get(points.size() - 1))) {
            points.remove(points.size() - 1);
        }
        if (points.size() < fewest && !given.isEmpty()) {
            list.fault("must have at least " + fewest + " different points");
        } else if (closed && !given.isEmpty()) {
            Outline.defect(points).ifPresent(defect -> list.fault("the outline " + defect));
        }
        return points;
    }

    private static Position position(Input input, String name) {
        Position position = Position.read(input.get(name).required());
        return position == null ? new Position(0, 0) : position;
    }

    private static double radius(Input input) {
        return length(input.get("radiusM"), LARGEST_RADIUS_M);
    }

    private static double length(Input input, long largest) {
        Double metres = input.required().number();
        if (metres != null && !isLength(metres, largest)) {
            input.fault("must be more than 0 and at most " + largest + " m, was " + input.node());
        }
        return metres == null ? 0 : metres;
    }

    private static double angle(Input input) {
        Double degrees = input.number();
        if (degrees != null && (degrees < 0 || degrees > 360)) {
            input.fault("must be from 0 to 360°, was " + input.node());
        }
        return degrees == null ? 0 : degrees;
    }

    private static int scale(Input input) {
        int scale = SubAreas.STEPS_M.indexOf(input.integer(1, 1000, 1));
        if (scale < 0) {
            input.fault("must be 1, 10, 100 or 1000, was " + input.node());
        }
        return scale;
    }

    ObjectNode toJson() {
        ObjectNode json = Shapes.toJson(shape);
        if (finestScale > 0) {
            json.put("stepM", SubAreas.STEPS_M.get(finestScale));
        }
        return precision == SubAreas.FULL_PRECISION ? json : json.put("precision", precision);
    }

    boolean isPolygon() {
        return shape instanceof Shape.Polygon;
    }

    /** Those of a polyline or polygon; none for the other shapes. */
    List<Position> points() {
        return Shapes.points(shape);
    }

    static void describe(Schema areas) {
        for (Kind kind : Kind.values()) {
            String name = Input.nameOf(kind);
            Schema form = areas.alternative("shape", "Shape", name, kind.name().charAt(0) + name.substring(1));
            if (kind == Kind.POLYLINE || kind == Kind.POLYGON) {
                ObjectNode point = form.list("points", "Points", kind == Kind.POLYGON ? 3 : 2, Position.LONGEST_LIST);
                Place.describe(point.put("title", "Point"));
            } else if (kind == Kind.RECTANGLE) {
                Place.describe(form.property("corner", "South-west corner", true));
                describeLength(form.property("eastM", "East side", true), LARGEST_SIDE_M);
                describeLength(form.property("northM", "North side", true), LARGEST_SIDE_M);
                describeAngle(form.property("rotationDeg", "Rotation, clockwise about the corner", false));
            } else {
                Place.describe(form.property("center", kind == Kind.POINT ? "Position" : "Centre", true));
            }
            if (kind == Kind.CIRCLE || kind == Kind.SECTOR) {
                describeLength(form.property("radiusM", "Radius", true), LARGEST_RADIUS_M);
            }
            if (kind == Kind.SECTOR) {
                describeAngle(form.property("fromDeg", "From bearing", true));
                describeAngle(form.property("toDeg", "Clockwise to bearing", true));
            }
            ObjectNode step =
                    form.property("stepM", "Finest step of lengths", false).put("type", "integer");
            SubAreas.STEPS_M.forEach(
                    step.put("x-unit", "m").put("x-advanced", true).putArray("enum")::add);
            ObjectNode decimals = form.property("precision", "Decimals of a minute to show", false);
            decimals.put("type", "integer").put("minimum", 0).put("maximum", 4).put("x-advanced", true);
        }
    }

    private static void describeLength(ObjectNode node, long largest) {
        node.put("type", "number")
                .put("exclusiveMinimum", 0)
                .put("maximum", largest)
                .put("x-unit", "m");
    }

    private static void describeAngle(ObjectNode node) {
        node.put("type", "number")
                .put("minimum", 0)
                .put("maximum", 360)
                .put("x-unit", "°")
                .put("x-step", 1);
    }
}
