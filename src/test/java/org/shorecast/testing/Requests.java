package org.shorecast.testing;

import java.time.Instant;
import java.util.Arrays;
import org.shorecast.input.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Bodies for POST /messages, built up a word at a time: {@code divers().on("harbour").every("PT1M")}. */
public final class Requests {
    private final ObjectNode body;

    private Requests(ObjectNode body) {
        this.body = body;
    }

    public static Requests of(String content) {
        ObjectNode body = Json.MAPPER.createObjectNode();
        body.set("content", Json.MAPPER.readTree(content));
        return new Requests(body);
    }

    /** A circle: two slots. */
    public static Requests divers() {
        return circle(10, 300);
    }

    public static Requests circle(int notice, int radiusM) {
        return of("""
                {"type": "area-notice", "notice": %d,
                 "areas": [{"shape": "circle", "center": {"lat": 36.95, "lon": -76.33}, "radiusM": %d}]}""".formatted(notice, radiusM));
    }

    /** A ring of about five kilometres, to be fitted. */
    public static Requests outline(int corners) {
        Requests notice = of("{\"type\": \"area-notice\", \"notice\": 10}").top("fit", "simplify");
        var points = notice.content()
                .putArray("areas")
                .addObject()
                .put("shape", "polygon")
                .putArray("points");
        for (int i = 0; i < corners; i++) {
            double angle = 2 * Math.PI * i / corners;
            points.addObject().put("lat", 37 + 0.05 * Math.sin(angle)).put("lon", -76 + 0.06 * Math.cos(angle));
        }
        return notice;
    }

    public static Requests route(int waypoints) {
        Requests route = of("{\"type\": \"route\", \"routeType\": \"recommended\"}");
        var list = route.content().putArray("waypoints");
        for (int i = 0; i < waypoints; i++) {
            list.addObject().put("lat", 36 + i * 0.25).put("lon", -75.5 + i % 2 * 0.125);
        }
        return route;
    }

    /** A virtual isolated danger mark. */
    public static Requests mark(Object mmsi, String name) {
        return of("{\"type\": \"aid-to-navigation\", \"aidType\": 28, \"position\": {\"lat\": 42.25, \"lon\": -70.5}}")
                .with("mmsi", mmsi == null ? null : mmsi.toString())
                .with("name", name);
    }

    public static Requests text(String text) {
        return of("{\"type\": \"text\"}").with("text", text);
    }

    public static Requests tidalWindow(Instant from, Instant to) {
        return of("""
                {"type": "tidal-window", "windows": [{"position": {"lat": 36.9, "lon": -76.3}, "from": "%s", "to": "%s",
                 "currentDirectionDeg": 123, "currentSpeedKn": 2.5}]}""".formatted(from, to));
    }

    public static Requests weather(Instant observedAt) {
        return of("""
                {"type": "met-hydro", "position": {"lat": 36.9, "lon": -76.3}, "observedAt": "%s",
                 "windSpeedKn": 15, "airTemperatureC": -5.3, "waterLevelM": 1.23}""".formatted(observedAt));
    }

    public Requests on(String... stations) {
        return top("stations", Arrays.asList(stations));
    }

    public Requests to(String destination) {
        return top("destination", destination);
    }

    public Requests every(Object interval) {
        return top("every", interval.toString());
    }

    public Requests starting(Instant start) {
        return with("start", start.toString());
    }

    public Requests until(Instant end) {
        return with("end", end.toString());
    }

    public Requests linkedTo(JsonNode message) {
        return with("linkedTo", message.path("id").asString());
    }

    /** Sets a member of the content. */
    public Requests with(String name, Object value) {
        content().set(name, Json.MAPPER.valueToTree(value));
        return this;
    }

    /** Sets a member beside the content. */
    public Requests top(String name, Object value) {
        body.set(name, Json.MAPPER.valueToTree(value));
        return this;
    }

    public ObjectNode content() {
        return (ObjectNode) body.get("content");
    }

    public String json() {
        return body.toString();
    }
}
