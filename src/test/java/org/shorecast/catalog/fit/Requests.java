package org.shorecast.catalog.fit;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.shorecast.catalog.Catalog;
import org.shorecast.catalog.Compiled;
import org.shorecast.catalog.MessageRequest;
import org.shorecast.geo.Position;
import org.shorecast.input.Input;
import org.shorecast.input.Json;
import org.shorecast.input.Refusal;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The verbs of the fitting tests. */
final class Requests {
    static final int ENTRY_PROHIBITED = 35;
    static final int OPEN_ANCHORAGE = 40;

    private Requests() {}

    static ObjectNode notice(int code, String fit, Object... areas) {
        return request(fit, Map.of("type", "area-notice", "notice", code, "areas", List.of(areas)));
    }

    static ObjectNode route(String fit, List<Position> waypoints) {
        return request(fit, Map.of("type", "route", "routeType", "recommended", "waypoints", waypoints));
    }

    static ObjectNode request(String fit, Object content) {
        return Json.MAPPER.valueToTree(Map.of("fit", fit, "content", content));
    }

    static Map<String, Object> polygon(List<Position> points) {
        return Map.of("shape", "polygon", "points", points);
    }

    static Map<String, Object> polyline(List<Position> points) {
        return Map.of("shape", "polyline", "points", points);
    }

    /** An outline by its radius in metres at each bearing in radians. */
    static List<Position> around(Position centre, int corners, DoubleUnaryOperator radiusM) {
        return IntStream.range(0, corners)
                .mapToObj(i -> ShipsDisplay.sail(
                        centre, 360.0 * i / corners, radiusM.applyAsDouble(2 * Math.PI * i / corners)))
                .toList();
    }

    static Compiled compile(JsonNode body) {
        return compile(Input.of(body), 3);
    }

    static Compiled compile(Input body, int maxSlots) {
        MessageRequest request = MessageRequest.read(body);
        return body.findings()
                .sound(Catalog.compile(
                        request.content(), request.terms(maxSlots, Instant.parse("2026-12-21T10:00:00Z"), null)));
    }

    static List<String> warnings(JsonNode body) {
        Input input = Input.of(body);
        compile(input, 3);
        return input.findings().warnings();
    }

    static Refusal refusal(JsonNode body) {
        return catchThrowableOfType(Refusal.class, () -> compile(body));
    }
}
