package org.shorecast.formats.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.shapes.Figure.Kind;
import org.shorecast.geo.Position;
import org.shorecast.input.Refusal;
import tools.jackson.databind.JsonNode;

/** GeoJSON of RFC 7946, and the older kind with a {@code crs} member: each feature is an item. */
final class GeoJson {
    /** OBJNAM is the name of an object in an S-57 chart. */
    private static final List<String> NAMES = List.of("name", "objnam", "label", "title");
    /** WGS-84, and ETRS89 and NAD83, which lie within two metres of it. */
    private static final Pattern WGS_84 = Pattern.compile("(?i)(CRS:?8[34]h?|\\b(4326|4979|4258|4269))$");

    private final Drawing drawing;

    GeoJson(Drawing drawing) {
        this.drawing = drawing;
    }

    void read(JsonNode document) {
        if (document.isArray()) {
            each(document, "", this::object);
        } else {
            object(document, "");
        }
    }

    private void object(JsonNode node, String path) {
        String crs = node.at("/crs/properties/name").asString("");
        if (!crs.isEmpty() && !WGS_84.matcher(crs).find()) {
            throw refusal(
                    path + "/crs",
                    "the coordinates are in " + StringUtils.abbreviate(crs, 60) + ", which is projected or on another"
                            + " datum; export the file in WGS-84 degrees (EPSG:4326)");
        }
        switch (node.path("type").asString("")) {
            case "FeatureCollection" -> each(node.path("features"), path + "/features", this::object);
            case "Feature" -> new Feature(node).read(node.path("geometry"), path + "/geometry");
            default -> new Feature(node).read(node, path);
        }
    }

    private static void each(JsonNode list, String path, BiConsumer<JsonNode, String> reader) {
        if (!list.isArray()) {
            throw refusal(path, "must be a list");
        }
        for (int i = 0; i < list.size(); i++) {
            reader.accept(list.get(i), path + "/" + i);
        }
    }

    private static Refusal refusal(String path, String detail) {
        return new Refusal("", path.isEmpty() ? detail : "at " + path + ": " + detail);
    }

    private static String nameOf(JsonNode feature) {
        for (String wanted : NAMES) {
            for (Map.Entry<String, JsonNode> property :
                    feature.path("properties").properties()) {
                String value = property.getValue().asString("");
                if (property.getKey().toLowerCase(Locale.ROOT).equals(wanted) && !value.isBlank()) {
                    // A title is often only a category, where the id is a warning's number.
                    return wanted.equals("title") && feature.path("id").isString()
                            ? value + " " + feature.path("id").asString()
                            : value;
                }
            }
        }
        return feature.path("name").asString(feature.path("id").asString(""));
    }

    private final class Feature {
        private final String name;
        private final JsonNode properties;
        private final List<Figure> figures = new ArrayList<>();

        Feature(JsonNode feature) {
            this.name = nameOf(feature).strip();
            this.properties = feature.path("properties");
        }

        void read(JsonNode geometry, String path) {
            if (!geometry.isNull()) {
                geometry(geometry, path);
            }
            if (figures.isEmpty()) {
                warn(path, "the feature has no position and was left out.");
            }
            drawing.add(name, figures);
        }

        private void geometry(JsonNode geometry, String path) {
            JsonNode coordinates = geometry.path("coordinates");
            String at = path + "/coordinates";
            switch (geometry.path("type").asString("")) {
                case "Point" -> points(List.of(position(coordinates, at)), at);
                case "MultiPoint" -> points(positions(coordinates, at), at);
                case "LineString" -> line(coordinates, at);
                case "MultiLineString" -> each(coordinates, at, this::line);
                case "Polygon" -> polygon(coordinates, at);
                case "MultiPolygon" -> each(coordinates, at, this::polygon);
                case "GeometryCollection" -> each(geometry.path("geometries"), path + "/geometries", this::geometry);
                default ->
                    throw refusal(
                            path,
                            "the JSON is not GeoJSON: \"type\" must be FeatureCollection, Feature or a geometry"
                                    + " such as Polygon");
            }
        }

        /** GeoJSON has no circle; drawing tools put a radius among a point's properties. */
        private void points(List<Position> points, String path) {
            double radiusM = Math.max(
                    properties.path("radiusM").asDouble(0),
                    properties.path("radius_nm").asDouble(0) * 1852);
            if (radiusM == 0 && properties.path("radius").asDouble(0) > 0) {
                radiusM = properties.path("radius").asDouble(0);
                warn(path, "its radius names no unit and was read as metres.");
            }
            figures.add(new Figure(Kind.POINTS, points, radiusM));
        }

        private void line(JsonNode coordinates, String path) {
            figures.add(new Figure(Kind.LINE, positions(coordinates, path)));
        }

        private void polygon(JsonNode rings, String path) {
            if (rings.isArray() && rings.isEmpty()) {
                return;
            }
            figures.add(new Figure(Kind.OUTLINE, positions(rings.path(0), path + "/0")));
            if (rings.size() > 1) {
                warn(path, Drawing.HOLE_FILLED);
            }
        }

        private List<Position> positions(JsonNode list, String path) {
            var points = new ArrayList<Position>();
            each(list, path, (pair, at) -> points.add(position(pair, at)));
            return points;
        }

        private Position position(JsonNode pair, String path) {
            if (!pair.path(0).isNumber() || !pair.path(1).isNumber() || pair.size() > 4) {
                throw refusal(path, "must be a position, [longitude, latitude] as two numbers");
            }
            return drawing.pair(
                    pair.get(0).numberValue().doubleValue(),
                    pair.get(1).numberValue().doubleValue(),
                    () -> "at " + path);
        }

        private void warn(String path, String detail) {
            drawing.warn((name.isEmpty() ? "At " + path : name) + ": " + detail);
        }
    }
}
