package org.shorecast.formats.shapes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.Decimals;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.Figure;
import org.shorecast.formats.Figure.Kind;
import org.shorecast.geo.Position;
import org.shorecast.input.Refusal;
import tools.jackson.databind.JsonNode;

/** GeoJSON of RFC 7946, and the older kind with a {@code crs} member: each feature is an item. */
final class GeoJson {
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

    /** For formats that hold a GeoJSON geometry. */
    List<Figure> figures(JsonNode geometry, String path) {
        var figures = new ArrayList<Figure>();
        if (!geometry.isNull()) {
            geometry(geometry, path, figures);
        }
        return figures;
    }

    private void object(JsonNode node, String path) {
        system(node, path);
        switch (node.path("type").asString("")) {
            case "FeatureCollection" -> each(node.path("features"), path + "/features", this::object);
            case "Feature" -> feature(node, figures(node.path("geometry"), path + "/geometry"), path + "/geometry");
            default -> feature(node, figures(node, path), path);
        }
    }

    private void system(JsonNode node, String path) {
        JsonNode crs = node.path("crs");
        if (!crs.isMissingNode() && !crs.isNull()) {
            JsonNode code = crs.at("/properties/code");
            String name = code.isMissingNode()
                    ? crs.at("/properties/name").asString(crs.asString(""))
                    : "EPSG:" + code.asString("");
            drawing.stated(StringUtils.left(name.isEmpty() ? crs.toString() : name, 200), () -> "at " + path + "/crs");
        }
    }

    private void feature(JsonNode feature, List<Figure> figures, String path) {
        var properties = new LinkedHashMap<String, String>();
        // Some drawing tools put a circle's radius into its geometry.
        for (JsonNode holder : List.of(feature.path("properties"), feature.path("geometry"), feature)) {
            holder.forEachEntry((name, value) -> {
                boolean wanted =
                        Stream.of("coordinates", "geometry", "geometries").noneMatch(holder::has)
                                || name.contains("adius");
                if (wanted
                        && !value.isNull()
                        && !(value.isContainer()
                                ? value.isEmpty()
                                : value.asString("").isBlank())) {
                    properties.putIfAbsent(name, value.isContainer() ? "(a list or an object)" : value.asString(""));
                }
            });
        }
        var attributes = new Attributes(properties, drawing);
        String name = attributes.name(feature.path("id").stringValue("")).strip();
        name = name.isEmpty()
                ? feature.path("name").asString(feature.path("id").asString("")).strip()
                : name;
        if (figures.isEmpty()) {
            drawing.warn((name.isEmpty() ? "At " + path : name) + ": the feature has no position and was left out.");
        } else {
            drawing.add(name, attributes.applyTo(figures));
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

    private void geometry(JsonNode geometry, String path, List<Figure> into) {
        system(geometry, path);
        JsonNode coordinates = geometry.path("coordinates");
        String at = path + "/coordinates";
        switch (geometry.path("type").asString("")) {
            case "Point" -> into.add(new Figure(Kind.POINTS, List.of(position(coordinates, at))));
            case "MultiPoint" -> into.add(new Figure(Kind.POINTS, positions(coordinates, at)));
            case "LineString" -> into.add(new Figure(Kind.LINE, positions(coordinates, at)));
            case "MultiLineString" ->
                each(coordinates, at, (line, of) -> into.add(new Figure(Kind.LINE, positions(line, of))));
            case "Polygon" -> polygon(coordinates, at, into);
            case "MultiPolygon" -> each(coordinates, at, (rings, of) -> polygon(rings, of, into));
            case "GeometryCollection" ->
                each(geometry.path("geometries"), path + "/geometries", (part, of) -> geometry(part, of, into));
            default ->
                throw refusal(
                        path,
                        "the JSON is not GeoJSON: \"type\" must be FeatureCollection, Feature or a geometry"
                                + " such as Polygon");
        }
    }

    private void polygon(JsonNode rings, String path, List<Figure> into) {
        if (rings.isArray() && rings.isEmpty()) {
            return;
        }
        into.add(new Figure(Kind.OUTLINE, positions(rings.path(0), path + "/0")));
        if (rings.size() > 1) {
            drawing.doubt(Drawing.HOLE_FILLED);
        }
    }

    private List<Position> positions(JsonNode list, String path) {
        var points = new ArrayList<Position>();
        each(list, path, (pair, at) -> points.add(position(pair, at)));
        return points;
    }

    private Position position(JsonNode pair, String path) {
        double first = number(pair.path(0));
        double second = number(pair.path(1));
        if (Double.isNaN(first) || Double.isNaN(second) || pair.size() > 4) {
            throw refusal(path, "must be a position, [longitude, latitude] as two numbers");
        }
        return drawing.pair(first, second, () -> "at " + path);
    }

    /** An export from a spreadsheet writes its numbers as text. */
    private static double number(JsonNode value) {
        return value.isNumber() ? value.numberValue().doubleValue() : Decimals.parse(value.stringValue(""));
    }
}
