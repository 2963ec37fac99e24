package org.shorecast.catalog.notice;

import java.util.ArrayList;
import org.jspecify.annotations.Nullable;
import org.shorecast.geo.Outline;
import org.shorecast.geo.Position;
import org.shorecast.geo.Shape;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.IntNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/**
 * Reads a shape in the form that programs send: plain numbers in range and no other property, so that nothing in it can be
 * at fault. {@link Area#read} takes twice as long, as it keeps what it needs to name each fault. A test holds the two to
 * the same results.
 */
final class UsualShapes {
    private UsualShapes() {}

    /** Null for any other form. */
    static @Nullable Shape read(@Nullable JsonNode node) {
        if (!(node instanceof ObjectNode area && area.get("shape") instanceof StringNode kind)) {
            return null;
        }
        return switch (kind.stringValue()) {
            case "circle" -> area.size() == 3 ? circle(area) : null;
            case "rectangle" -> area.size() == 5 ? rectangle(area) : null;
            case "sector" -> area.size() == 5 ? sector(area) : null;
            case "polygon" -> area.size() == 2 ? polygon(area) : null;
            default -> null;
        };
    }

    private static @Nullable Shape circle(ObjectNode area) {
        Position center = Position.usual(area.get("center"));
        double radiusM = number(area, "radiusM");
        return center != null && Area.isRadius(radiusM) ? new Shape.Circle(center, radiusM) : null;
    }

    private static @Nullable Shape rectangle(ObjectNode area) {
        Position corner = Position.usual(area.get("corner"));
        double eastM = number(area, "eastM");
        double northM = number(area, "northM");
        double rotationDeg = number(area, "rotationDeg");
        return corner != null && Area.isSide(eastM) && Area.isSide(northM) && isAngle(rotationDeg)
                ? new Shape.Rectangle(corner, eastM, northM, rotationDeg)
                : null;
    }

    private static @Nullable Shape sector(ObjectNode area) {
        Position center = Position.usual(area.get("center"));
        double radiusM = number(area, "radiusM");
        double fromDeg = number(area, "fromDeg");
        double toDeg = number(area, "toDeg");
        return center != null && Area.isRadius(radiusM) && isAngle(fromDeg) && isAngle(toDeg) && fromDeg != toDeg
                ? new Shape.Sector(center, radiusM, fromDeg, toDeg)
                : null;
    }

    private static @Nullable Shape polygon(ObjectNode area) {
        if (!(area.get("points") instanceof ArrayNode list) || list.size() < 3 || list.size() > Position.LONGEST_LIST) {
            return null;
        }
        var corners = new ArrayList<Position>(list.size());
        Position before = Position.usual(list.get(list.size() - 1));
        for (int i = 0; i < list.size(); i++) {
            Position corner = Position.usual(list.get(i));
            if (corner == null || before == null || corner.isAt(before)) {
                return null;
            }
            corners.add(corner);
            before = corner;
        }
        return Outline.defect(corners).isEmpty() ? new Shape.Polygon(corners) : null;
    }

    private static boolean isAngle(double degrees) {
        return degrees >= 0 && degrees < 360;
    }

    /** NaN for anything else. */
    private static double number(ObjectNode area, String name) {
        JsonNode value = area.get(name);
        if (value instanceof IntNode whole) {
            return whole.intValue();
        }
        return value instanceof DoubleNode fraction ? fraction.doubleValue() : Double.NaN;
    }
}
