package org.shorecast.geo;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.input.FewProperties;
import org.shorecast.input.Input;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.ObjectNode;

/** Degrees on WGS-84, north and east positive. */
public record Position(double lat, double lon) {
    /** The most points in one line or outline. */
    public static final int LONGEST_LIST = 100_000;

    private static final int LONGEST_TEXT = 100;

    public Position {
        if (!(Math.abs(lat) <= 90)) {
            throw new IllegalArgumentException("latitude must be from -90 to 90, was " + lat);
        }
        if (!(Math.abs(lon) <= 180)) {
            throw new IllegalArgumentException("longitude must be from -180 to 180, was " + lon);
        }
    }

    /**
     * Reads a position as mariners write it.
     *
     * @throws IllegalArgumentException with the reason, in an operator's words
     */
    public static Position parse(String text) {
        return PositionText.parse(text);
    }

    /** Reads {@code {"lat", "lon"}} or text; null if absent or faulty. */
    public static @Nullable Position read(Input input) {
        JsonNode node = input.node();
        Position usual = usual(node);
        return usual != null || node == null ? usual : readWithCare(input, node);
    }

    /** Two decimal numbers in range and nothing else; null for any other form. */
    public static @Nullable Position usual(@Nullable JsonNode node) {
        if (node instanceof ObjectNode plain
                && plain.size() == 2
                && plain.get("lat") instanceof DoubleNode lat
                && plain.get("lon") instanceof DoubleNode lon
                && Math.abs(lat.doubleValue()) <= 90
                && Math.abs(lon.doubleValue()) <= 180) {
            return new Position(lat.doubleValue(), lon.doubleValue());
        }
        return null;
    }
    /** For any but the usual form, in which nothing can be at fault. */
    private static @Nullable Position readWithCare(Input input, JsonNode node) {
        if (node.isString()) {
            return input.parsed(LONGEST_TEXT, Position::parse);
        }
        if (!node.isObject()) {
            input.fault("must be a position: {\"lat\": 36.92, \"lon\": -76.3} or text such as " + PositionText.EXAMPLE);
            return null;
        }
        double lat = degrees(input.get("lat"), 90);
        double lon = degrees(input.get("lon"), 180);
        input.rejectUnknown();
        return Double.isNaN(lat) || Double.isNaN(lon) ? null : new Position(lat, lon);
    }

    /** Reads a list of positions; empty if it is absent, or anything in it is faulty. */
    public static List<Position> readAll(Input list, int fewest) {
        List<Input> items = list.items(fewest, LONGEST_LIST);
        var positions = new ArrayList<Position>(items.size());
        for (Input item : items) {
            Position position = read(item);
            if (position != null) {
                positions.add(position);
            }
        }
        return positions.size() == items.size() ? positions : List.of();
    }

    /** The same place, even if one says 180°E and the other 180°W. */
    public boolean isAt(Position other) {
        return lat == other.lat && Rhumb.wrapped(lon - other.lon) == 0;
    }

    /** To seven decimals, about a centimetre: finer than any message can tell. */
    public ObjectNode toJson() {
        return FewProperties.of("lat", rounded(lat), "lon", rounded(lon));
    }

    /** As by Math.round, which takes several times as long. */
    private static JsonNode rounded(double degrees) {
        return DoubleNode.valueOf(Math.floor(degrees * 1e7 + 0.5) / 1e7);
    }

    private static double degrees(Input input, int limit) {
        Double degrees = input.required().number();
        if (degrees != null && Math.abs(degrees) > limit) {
            input.fault("must be from -" + limit + " to " + limit + " degrees, was " + input.node());
            return Double.NaN;
        }
        return degrees == null ? Double.NaN : degrees;
    }
}
