package org.shorecast.releases;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.circle;
import static org.shorecast.testing.Requests.route;
import static org.shorecast.testing.Requests.text;
import static org.shorecast.testing.Requests.tidalWindow;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shorecast.database.Backup;
import org.shorecast.dispatch.Radio;
import org.shorecast.dispatch.Shore;
import org.shorecast.geo.Position;
import org.shorecast.input.Json;
import org.shorecast.testing.Client;
import org.shorecast.testing.Requests;
import org.shorecast.testing.ShipReports;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes a {@link Release}; no part of the usual run: {@code ./mvnw test -Dtest=KeepRelease -Drelease=1.2.0}. */
class KeepRelease {
    private final Shore shore = new Shore().start();
    private final Client admin = shore.service().admin();

    @Test
    void write() throws Exception {
        var release = new Release(Release.ALL.resolve(System.getProperty("release")));
        assertThat(release.folder()).as("a release is kept once").doesNotExist();
        Files.createDirectories(release.folder());

        ObjectNode account = Json.MAPPER.createObjectNode();
        account.put(
                "key",
                admin.post("/api-keys", Map.of("name", "port", "role", "operator"))
                        .ok()
                        .path("key")
                        .asString());
        var paths = new ArrayList<>(List.of(
                "/stations",
                "/sites",
                "/sites/pier/observations",
                "/users",
                "/templates",
                "/chart-layers",
                "/approvals",
                "/alarms",
                "/audit?subject=station:s1"));
        paths.addAll(List.of("/zones", "/zone-events", "/mark-sets", "/aid-mmsis"));
        setUp();
        var messages = new ArrayList<>(onAThirdStation());
        messages.addAll(author());
        for (JsonNode message : messages) {
            String path = Shore.path(message);
            paths.addAll(List.of(path, path + "/revisions", path + "/transmissions"));
        }
        ObjectNode answers = account.putObject("answers");
        paths.forEach(path -> answers.set(path, admin.get(path).ok()));
        account.put("at", shore.now().toString()).set("migrations", Release.migrations());

        Files.writeString(release.openApi(), admin.get("/openapi.json").ok() + "\n");
        Files.writeString(release.account(), account + "\n");
        Files.write(release.publicMembers(), PublicMembers.ofProduct());
        shore.close();
        Backup.write(shore.service().database().login(), release.backup());
    }

    private void setUp() {
        shore.station(Map.of("slotsPerMinute", 100));
        shore.station(Map.of(
                "dialect",
                "tsa",
                "uid",
                "SHORE1",
                "requireApproval",
                true,
                "reservedSlots",
                List.of(Map.of("channel", "A", "slot", 750, "count", 3))));
        admin.post("/stations/s2/silence").ok();
        admin.put("/users/watch", Map.of("role", "operator", "password", "a night watch password"))
                .ok();
        admin.put(
                        "/chart-layers/port",
                        Map.of("name", "Port", "kind", "xyz", "url", "https://tiles.example.org/{z}/{x}/{y}.png"))
                .ok();
        admin.post(
                        "/templates",
                        Map.of(
                                "name",
                                "Divers",
                                "request",
                                Json.MAPPER.readTree(circle(10, 300).json())))
                .ok();
        admin.put("/sites/pier", Map.of("name", "Pier", "position", "55 12", "stations", List.of("s1")))
                .ok();
        admin.post("/sites/pier/observations", Map.of("observedAt", shore.now().toString(), "windSpeedKn", 12))
                .ok();
    }

    /** Marks, a zone with an event, and a recurring notice, on a station with a log-in. */
    private List<JsonNode> onAThirdStation() {
        Radio radio = shore.station(Map.of(
                "acceptsVdm",
                true,
                "login",
                Map.of("user", "vts", "password", "a password"),
                "tagBlock",
                Map.of("source", "1")));
        admin.put("/aid-mmsis", Map.of("mmsis", List.of("992196001-992196003"))).ok();
        admin.put(
                        "/mark-sets/storm",
                        Map.of(
                                "name",
                                "Storm",
                                "stations",
                                List.of("s3"),
                                "marks",
                                List.of(Requests.mark(null, "STORM").content())))
                .ok();
        admin.post("/mark-sets/storm/on").ok();
        admin.put(
                        "/zones/cable",
                        Map.of(
                                "name",
                                "Cable",
                                "stations",
                                List.of("s3"),
                                "text",
                                "KEEP CLEAR",
                                "mode",
                                "send",
                                "when",
                                Map.of("slowerThanKn", 0.5),
                                "areas",
                                circle(10, 300).content().path("areas")))
                .ok();
        for (int second = 0; second < 2; second++) {
            shore.advance(ofMinutes(1));
            ShipReports.sentences(ShipReports.position(219_000_001, new Position(36.95, -76.33), 0, 0, second))
                    .forEach(radio::say);
        }
        return List.of(shore.publish(circle(16, 100)
                .on("s3")
                .starting(shore.in(ofHours(1)))
                .until(shore.in(ofHours(2)))
                .top("recurrence", Map.of("rule", "FREQ=DAILY;COUNT=3", "zone", "Europe/Oslo"))));
    }

    /** A message in each state. */
    private List<JsonNode> author() {
        JsonNode active = shore.publish(circle(10, 100).on("s1"));
        JsonNode cancelling = shore.publish(route(3).on("s1").until(shore.in(ofHours(5))));
        List<JsonNode> all = List.of(
                active,
                cancelling,
                shore.publish(text("Keep clear").linkedTo(active)),
                shore.publish(circle(12, 100).on("s1").top("draft", true)),
                shore.publish(circle(13, 100).on("s1").starting(shore.in(ofDays(3)))),
                shore.publish(circle(14, 100).on("s1").until(shore.in(ofMinutes(1)))),
                shore.publish(tidalWindow(shore.in(ofHours(1)), shore.in(ofHours(2)))
                        .on("s1")
                        .to("366123456")),
                shore.api().post("/messages", circle(15, 100).on("s2").json()).expect(202));
        shore.advance(ofMinutes(2));
        shore.revise(active, circle(10, 200));
        shore.cancel(cancelling);
        shore.advance(ofMinutes(1).minusSeconds(1));
        return all;
    }
}
