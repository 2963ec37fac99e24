package org.shorecast.console;

import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.shorecast.input.Json;
import org.shorecast.messages.MessageView;
import tools.jackson.core.JsonGenerator;

/** RFC 7946: one feature for each shape as ships got it, and one without geometry for a message that has none. */
final class HistoryGeoJson {
    /** About a centimetre. */
    private static final double STEPS_PER_DEGREE = 1e7;

    private final JsonGenerator json;

    private HistoryGeoJson(JsonGenerator json) {
        this.json = json;
    }

    static void write(Iterable<MessageView> messages, OutputStream out) {
        try (JsonGenerator json = Json.MAPPER.createGenerator(out)) {
            var writer = new HistoryGeoJson(json);
            json.writeStartObject()
                    .writeStringProperty("type", "FeatureCollection")
                    .writeArrayPropertyStart("features");
            for (MessageView message : messages) {
                List<Geometry> shapes = Footprints.of(message.asReceived());
                shapes.forEach(shape -> writer.feature(message, shape));
                if (shapes.isEmpty()) {
                    writer.feature(message, null);
                }
            }
            json.writeEndArray().writeEndObject();
        }
    }

    private void feature(MessageView message, @Nullable Geometry shape) {
        json.writeStartObject().writeStringProperty("type", "Feature").writeObjectPropertyStart("properties");
        HistoryColumn.ALL.forEach(column -> json.writePOJOProperty(column.name(), column.of(message)));
        json.writeEndObject().writeName("geometry");
        if (shape == null) {
            json.writeNull();
        } else {
            json.writeStartObject()
                    .writeStringProperty("type", shape.getGeometryType())
                    .writeName("coordinates");
            coordinates(shape);
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void coordinates(Geometry shape) {
        if (shape instanceof GeometryCollection pieces) {
            json.writeStartArray();
            for (int i = 0; i < pieces.getNumGeometries(); i++) {
                coordinates(pieces.getGeometryN(i));
            }
            json.writeEndArray();
        } else if (shape instanceof Polygon polygon) {
            LineString ring = polygon.getExteriorRing();
            json.writeStartArray();
            coordinates(Orientation.isCCW(ring.getCoordinates()) ? ring : ring.reverse());
            json.writeEndArray();
        } else if (shape instanceof LineString) {
            json.writeStartArray();
            List.of(shape.getCoordinates()).forEach(this::position);
            json.writeEndArray();
        } else {
            position(shape.getCoordinate());
        }
    }

    private void position(Coordinate point) {
        json.writeStartArray()
                .writeNumber(rounded(point.x))
                .writeNumber(rounded(point.y))
                .writeEndArray();
    }

    private static double rounded(double degrees) {
        return Math.rint(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
    }
}
