package org.shorecast.formats.warnings;

import java.util.List;
import java.util.function.BiFunction;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.Figure;
import tools.jackson.databind.JsonNode;

/** The alerts of the US National Weather Service as GeoJSON: the fields of CAP, with a geometry that has the longitude first. */
final class NwsAlerts {
    private NwsAlerts() {}

    static boolean isOne(JsonNode document) {
        return features(document).stream()
                .map(feature -> feature.path("properties"))
                .anyMatch(alert -> alert.has("event") && alert.has("messageType") && alert.has("status"));
    }

    static String read(JsonNode document, BiFunction<JsonNode, String, List<Figure>> geoJson, Drawing drawing) {
        List<JsonNode> features = features(document);
        for (int i = 0; i < features.size(); i++) {
            JsonNode geometry = features.get(i).path("geometry");
            JsonNode alert = features.get(i).path("properties");
            String path = (document.has("features") ? "/features/" + i : "") + "/geometry";
            String place = "Alert " + (i + 1);
            Cap.read(
                    name -> name.equals("identifier")
                            ? alert.path("id").asString(place)
                            : alert.path(name).asString("").strip(),
                    alert.at("/parameters/VTEC").toString(),
                    alert.path("references")
                            .valueStream()
                            .map(reference -> reference.path("identifier").asString(""))
                            .limit(100)
                            .toList(),
                    () -> geometry.isMissingNode() ? List.of() : geoJson.apply(geometry, path),
                    drawing);
        }
        return Cap.FORMAT;
    }

    private static List<JsonNode> features(JsonNode document) {
        return document.has("features")
                ? document.path("features").valueStream().toList()
                : List.of(document);
    }
}
