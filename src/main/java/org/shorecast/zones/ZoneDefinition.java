package org.shorecast.zones;

import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.geo.Shape;
import org.shorecast.geo.Shapes;
import org.shorecast.input.Json;
import tools.jackson.databind.JsonNode;

/**
 * A zone as its author gave it.
 *
 * @param areas its own shapes; empty if it follows a notice
 * @param message the notice whose shapes and time in force it follows
 * @param except the MMSIs of ships that it leaves alone
 * @param again how long it leaves a ship alone after she was told
 * @param maxPerHour the most texts in any hour, with the proposals that wait
 */
record ZoneDefinition(
        String id,
        String name,
        List<String> stations,
        List<JsonNode> areas,
        @Nullable UUID message,
        ZoneConditions when,
        List<String> except,
        String text,
        Duration again,
        ZoneMode mode,
        int maxPerHour) {

    enum ZoneMode {
        PROPOSE,
        SEND
    }

    List<Shape> shapes() {
        return Shapes.in(Json.MAPPER.createArrayNode().addAll(areas));
    }
}
