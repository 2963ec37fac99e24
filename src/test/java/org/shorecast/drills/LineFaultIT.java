package org.shorecast.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.circle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shorecast.ais.Mmsi;
import org.shorecast.dispatch.Received;
import org.shorecast.dispatch.Shore;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.SentenceReader;
import org.shorecast.nmea.SentenceWriter;
import org.shorecast.testing.Client;
import org.shorecast.testing.FarEnd;
import org.shorecast.testing.Libais;
import org.shorecast.testing.RunningJar;
import org.shorecast.testing.SerialPair;
import org.shorecast.testing.UdpUnit;
import tools.jackson.databind.JsonNode;

/** Lines that fail, and a database that restarts, under the real jar. */
class LineFaultIT {
    @TempDir
    private static Path folder;

    private static RunningJar jar;
    private static Client api;

    @BeforeAll
    static void start() {
        jar = new RunningJar(folder).distribution().start();
        api = jar.admin();
    }

    @AfterAll
    static void stop() {
        jar.close();
    }

    @Test
    void aPulledCableShowsDownAndItsCancellationGoesFirstWhenTheDeviceReturns() throws IOException {
        try (var cable = new SerialPair();
                var other = new TcpStation("002192001")) {
            api.put("/stations/other", other.settings(20)).ok();
            api.put("/stations/serial", Map.of("mmsi", "002191001", "link", cable.nearAddress()))
                    .ok();
            JsonNode withdrawn;
            try (var before = new FarEnd(cable.farAddress(), "002191001")) {
                Drill.until("the far end", before::isUp);
                withdrawn = publish("serial", 1);
                awaitOutcome(withdrawn, "transmitted");
            }

            cable.unplug();
            Instant pulled = Instant.now();
            Drill.until("down", () -> !Drill.isUp(api, "serial"));
            Drill.figure("a pulled serial adapter shows down after", pulled, Instant.now());
            JsonNode waiting = publish("serial", 2);
            api.post(Shore.path(withdrawn) + "/cancel").ok();
            awaitOutcome(publish("other", 3), "transmitted");
            assertThat(outcomes(waiting)).isEmpty();

            // Held until the far end is open too: a pseudo-terminal drops what nobody is there to read.
            api.post("/stations/serial/silence").ok();
            cable.plugIn();
            Instant plugged = Instant.now();
            try (var after = new FarEnd(cable.farAddress(), "002191001")) {
                Drill.until("up", () -> after.isUp() && Drill.isUp(api, "serial"));
                Drill.figure("the adapter is open again after", plugged, Instant.now());
                api.post("/stations/serial/resume").ok();
                awaitOutcome(waiting, "transmitted");
                assertThat(Libais.decode(after.onAir()))
                        .map(notice -> notice.path("notice_type").asInt())
                        .startsWith(126, 10);
            }
        }
    }

    @Test
    void whatWentIntoAHalfOpenSocketIsUnknownAndIsSentAgain() throws IOException {
        try (var station = new TcpStation("002193001");
                var network = new Relay(station.port())) {
            connect("half-open", station, network.port());

            network.cut();
            Instant cut = Instant.now();
            List<JsonNode> notices = List.of(publish("half-open", 2), publish("half-open", 3));
            awaitReopening("half-open", cut);
            assertThat(notices)
                    .allMatch(notice -> outcomes(notice).stream().allMatch(List.of("unknown", "written")::contains));
            network.mend();

            notices.forEach(notice -> awaitOutcome(notice, "transmitted"));
        }
    }

    @Test
    void aStationThatTalksButNoLongerReadsIsReopenedAndItsAlarmsAreRelayed() throws IOException {
        try (var station = new TcpStation("002194001")) {
            connect("deaf", station, station.port());

            station.deaf(true);
            Instant deafened = Instant.now();
            JsonNode notice = publish("deaf", 2);
            publish("deaf", 3);
            awaitReopening("deaf", deafened);
            assertThat(outcomes(notice)).contains("unknown").doesNotContain("transmitted");
            station.deaf(false);
            awaitOutcome(publish("deaf", 4), "transmitted");

            station.say(new SentenceWriter("AB").plain("ALR", "120000.00", "002", "A", "V", "Antenna VSWR"));
            Drill.until("the alarm", () -> Drill.values(api, "/alarms", "kind").contains("transponder-2"));
        }
    }

    @Test
    void whenPostgresDiesTheApiSays503AndEverythingCarriesOnByItself() throws IOException {
        try (var station = new TcpStation("002195001")) {
            connect("steady", station, station.port());
            String pid = Files.readAllLines(folder.resolve("data/postgres/cluster/postmaster.pid"))
                    .get(0);

            ProcessHandle.of(Long.parseLong(pid)).orElseThrow().destroyForcibly();
            Instant died = Instant.now();
            Drill.until("a new server", () -> {
                assertThat(api.get("/messages").status()).isIn(200, 503);
                return !Files.readString(folder.resolve("data/postgres/cluster/postmaster.pid"))
                                .startsWith(pid + "\n")
                        && api.with("Idempotency-Key", "after")
                                        .post(
                                                "/messages",
                                                circle(10, 2).on("steady").json())
                                        .status()
                                == 201;
            });
            Drill.until(
                    "the notice",
                    () -> station.received().stream().map(Received::radiusM).anyMatch(own -> own == 2));
            Drill.figure("sending again after kill -9 of PostgreSQL", died, Instant.now());
        }
    }

    private static void connect(String id, TcpStation station, int port) {
        var settings = new HashMap<>(station.settings(100));
        settings.put("link", "tcp://127.0.0.1:" + port);
        api.put("/stations/" + id, settings).ok();
        awaitOutcome(publish(id, 1), "transmitted");
    }

    private static void awaitReopening(String id, Instant since) {
        Drill.until(
                "the line to be dropped",
                () -> Instant.parse(Drill.health(api, id).path("since").asString())
                        .isAfter(since));
        Drill.figure("a " + id + " TCP line is dropped after", since, Instant.now());
    }

    private static JsonNode publish(String station, int radius) {
        return api.post("/messages", circle(10, radius).on(station).json()).expect(201);
    }

    private static List<String> outcomes(JsonNode message) {
        return Drill.values(api, Shore.path(message) + "/transmissions", "outcome");
    }

    private static void awaitOutcome(JsonNode message, String outcome) {
        Drill.until(outcome, () -> outcomes(message).contains(outcome));
    }

    @Test
    void overUdpASilentUnitShowsDownAndItsCancellationGoesFirstWhenItIsHeardAgain() throws IOException {
        try (var unit = new UdpUnit("002196001")) {
            JsonNode withdrawn = connect("udp", unit, "002196001");

            unit.cut(true);
            Instant cut = Instant.now();
            JsonNode lost = publish("udp", 2);
            Drill.until("down", () -> !Drill.isUp(api, "udp"));
            Drill.figure("a UDP unit with silence=5 shows down after", cut, Instant.now());
            JsonNode waiting = publish("udp", 3);
            api.post(Shore.path(withdrawn) + "/cancel").ok();
            assertThat(outcomes(lost)).isNotEmpty().doesNotContain("transmitted");
            assertThat(outcomes(waiting)).isEmpty();

            unit.datagrams().clear();
            unit.cut(false);
            List.of(lost, waiting).forEach(notice -> awaitOutcome(notice, "transmitted"));
            var first = (Inbound.Request) SentenceReader.readAll(
                            unit.datagrams().stream().map(String::strip).toList())
                    .get(0);
            assertThat(new Received(cut, first.from(Mmsi.parse("002196001"), false), Channel.A, 0, List.of())
                            .isCancellation())
                    .isTrue();
        }
    }

    @Test
    void overUdpAUnitThatTalksButNoLongerReadsIsNeverSaidToHaveSentAndItsAlarmsAreRelayed() throws IOException {
        try (var unit = new UdpUnit("002197001")) {
            connect("udp-deaf", unit, "002197001");

            unit.deaf(true);
            JsonNode notice = publish("udp-deaf", 2);
            awaitOutcome(notice, "unknown");
            assertThat(outcomes(notice)).doesNotContain("transmitted");

            unit.deaf(false);
            awaitOutcome(publish("udp-deaf", 3), "transmitted");
            Drill.until("the alarm", () -> {
                unit.say(new SentenceWriter("AB").plain("ALR", "120000.00", "003", "A", "V", "Rx channel 1"));
                return Drill.values(api, "/alarms", "kind").contains("transponder-3");
            });
        }
    }

    private static JsonNode connect(String id, UdpUnit unit, String mmsi) {
        api.put(
                        "/stations/" + id,
                        Map.of(
                                "mmsi",
                                mmsi,
                                "link",
                                unit.link() + "&silence=5",
                                "slotsPerMinute",
                                100,
                                "broadcastAckTimeout",
                                "PT5S"))
                .ok();
        JsonNode notice = publish(id, 1);
        awaitOutcome(notice, "transmitted");
        return notice;
    }
}
