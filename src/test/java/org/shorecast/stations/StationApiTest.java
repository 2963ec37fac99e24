package org.shorecast.stations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.divers;
import static org.shorecast.testing.Requests.route;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shorecast.dispatch.OnTheShore;
import org.shorecast.testing.Answer;
import org.shorecast.testing.Client;
import org.shorecast.testing.Service;
import tools.jackson.databind.JsonNode;

class StationApiTest extends OnTheShore {
    private final Client admin = shore.service().admin();
    private final String path = "/stations/" + radio.id();

    @Test
    void aFirstStartHasATrainingStationMarkedAsSimulated() {
        JsonNode training = Service.shared().viewer().get("/stations/training").ok();

        assertThat(training.path("simulated").asBoolean()).isTrue();
        assertThat(training.path("link").asString()).isEqualTo("simulator:");
    }

    @Test
    void settingsComeBackAsTheyWereGiven() {
        var reserved =
                List.of(Map.of("channel", "B", "slot", 9, "count", 3), Map.of("channel", "A", "slot", 0, "count", 1));
        change(Map.of("dialect", "tsa", "reservedSlots", reserved, "position", "36°55.2'N 076°18.0'W"))
                .expect(200);

        JsonNode station = admin.get(path).ok();
        assertThat(station.path("mmsi").asString()).isEqualTo(radio.mmsi().toString());
        assertThat(station.path("dialect").asString()).isEqualTo("tsa");
        assertThat(station.path("slotsPerMinute").asInt()).isEqualTo(20);
        assertThat(station.at("/reservedSlots/0/slot").asInt()).isEqualTo(9);
        assertThat(station.at("/position/lon").asDouble()).isEqualTo(-76.3);
        assertThat(station.at("/health/link").asString()).isEqualTo("up");
    }

    @Test
    void theAuditTrailSaysWhatChanged() {
        change(Map.of("slotsPerMinute", 30, "dialect", "vdm")).expect(200);

        List<JsonNode> trail = admin.get("/audit?subject=station:" + radio.id()).items();
        assertThat(trail.get(0).path("detail").asString())
                .isEqualTo("dialect \"vdm\" (was \"bbm\"), slotsPerMinute 30 (was 20)");
        assertThat(trail.get(1).path("detail").asString()).contains("mmsi \"" + radio.mmsi() + "\", link \"tcp:");
    }

    @Test
    void everyFaultySettingIsNamed() {
        Answer answer = admin.put("/stations/harbour", """
                {"mmsi": "3669999", "link": "ftp://x", "dialect": "tsa", "maxSlots": 6, "slotsPerMinute": 2,
                 "talker": "a,", "linkageIds": {"from": 9, "to": 8}, "slotPerMinute": 20}""");

        assertThat(answer.faults())
                .containsOnlyKeys(
                        "/mmsi",
                        "/link",
                        "/maxSlots",
                        "/slotsPerMinute",
                        "/talker",
                        "/linkageIds/to",
                        "/reservedSlots",
                        "/slotPerMinute");
        admin.get("/stations/harbour").expect(404);
    }

    @Test
    void twoStationsCannotShareALink() {
        String link = admin.get(path).ok().path("link").asString();

        assertThat(admin.put("/stations/twin", Map.of("mmsi", "002579999", "link", link))
                        .faults())
                .containsOnlyKeys("/link");
    }

    @Test
    void aChangeThatWouldStrandALiveMessageIsRefused() {
        shore.publish(route(8).on(radio.id()));

        assertThat(change(Map.of("mmsi", "002579999")).expect(409).toString()).contains("first six digits");
        assertThat(change(Map.of("maxSlots", 2)).expect(409).toString()).contains("maxSlots");
        assertThat(change(Map.of("link", "simulator:")).expect(409).toString()).contains("simulator");
        admin.delete(path + "?force=true").expect(409);
        change(Map.of("link", "tcp://127.0.0.1:65000", "slotsPerMinute", 30)).expect(200);
    }

    @Test
    void cancellationsStillOwedAreGivenUpOnlyByForceAndTheRecordStays() {
        JsonNode notice = shore.publish(divers().on(radio.id()));
        shore.settle();
        shore.cancel(notice);

        admin.delete(path).expect(409);
        admin.delete(path + "?force=true").expect(204);

        assertThat(shore.state(notice)).isEqualTo("cancelled");
        assertThat(shore.outcomes(notice)).containsExactly("transmitted");
    }

    @Test
    void theLineCanBeWatched() {
        shore.publish(divers().on(radio.id()));
        shore.settle();

        List<JsonNode> lines = admin.get(path + "/line").items();
        assertThat(lines)
                .map(line -> line.path("direction").asString() + " "
                        + line.path("text").asString().substring(3, 6))
                .containsExactly("out BBM", "in VDO", "in ABK");
        assertThat(admin.get(path + "/line?after=" + lines.get(1).path("seq")).items())
                .hasSize(1);
    }

    private Answer change(Map<String, ?> settings) {
        var body = new HashMap<String, Object>(Map.of(
                "mmsi",
                radio.mmsi().toString(),
                "link",
                admin.get(path).ok().path("link").asString()));
        body.putAll(settings);
        return admin.put(path, body);
    }
}
