package org.shorecast.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.circle;

import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shorecast.dispatch.Received;
import org.shorecast.dispatch.Shore;
import org.shorecast.testing.Client;
import org.shorecast.testing.RunningJar;
import org.shorecast.testing.TestDatabase;
import tools.jackson.databind.JsonNode;

/** Two processes on one database hand a station back and forth: after a pause, a cut connection and a kill. */
class TakeOverIT {
    private TcpStation station;
    private int radius;

    @Test
    void theStandbyTakesOverAndTheOldOwnerNeverSendsAgain(@TempDir Path folder) throws Exception {
        TestDatabase database = TestDatabase.create();
        URI address = URI.create(database.url().substring("jdbc:".length()));
        try (var base = new TcpStation("002191001");
                var network = new Relay(address.getPort());
                var one = new RunningJar(folder).distribution().on(database).env("SHORECAST_INSTANCE_NAME", "one");
                var two = new RunningJar(folder).distribution().on(database).env("SHORECAST_INSTANCE_NAME", "two")) {
            station = base;
            one.start().admin().put("/stations/harbour", base.settings(200)).expect(201);
            two.env("SPRING_DATASOURCE_URL", "jdbc:postgresql://127.0.0.1:" + network.port() + address.getPath())
                    .start();
            eitherInstanceServesTheApi(one.admin(), two.admin());

            JsonNode repeating = one.admin()
                    .post(
                            "/messages",
                            circle(12, 4000).on("harbour").every("PT10S").json())
                    .expect(201);
            Drill.until(
                    "its first copy",
                    () -> !base.received(copy -> copy.notice() == 12).isEmpty());
            one.signal("STOP");
            try {
                takeOver("SIGSTOP", two.admin(), "two");
                two.admin().post(Shore.path(repeating) + "/cancel").ok();
            } finally {
                one.signal("CONT");
            }
            Instant cancelled = Instant.now();
            Drill.until("one to rejoin", () -> one.output().contains("could not renew"));
            sendThrough(one.admin());

            network.cut();
            takeOver("a cut database connection", one.admin(), "one");
            network.mend();
            Drill.until("two to recover", () -> two.admin().get("/messages").status() == 200);
            sendThrough(two.admin());

            one.kill();
            takeOver("kill -9", two.admin(), "two");

            assertThat(base.senders())
                    .as("each connection is done before the next begins")
                    .isSorted();
            assertThat(base.received(copy -> copy.notice() == 12))
                    .allMatch(copy -> copy.at().isBefore(cancelled));
            aStationTiedToAnAbsentInstanceIsLeftAlone(two.admin());
        }
    }

    private void eitherInstanceServesTheApi(Client owner, Client standby) throws Exception {
        try (Stream<String> events = standby.stream("/events").body()) {
            var heard = CompletableFuture.supplyAsync(
                    () -> events.anyMatch("event:transmission"::equals), task -> new Thread(task).start());
            sendThrough(standby);
            assertThat(heard.get(1, TimeUnit.MINUTES)).isTrue();
        }
        assertThat(Drill.health(standby, "harbour").path("instance").asString()).isEqualTo("one");
        Drill.until("the owner's link", () -> Drill.isUp(standby, "harbour"));
        Drill.until(
                "the owner's line",
                () -> Drill.values(standby, "/stations/harbour/line", "direction")
                        .contains("out"));

        standby.put("/sites/pier", """
                {"name": "Pier", "position": {"lat": 55, "lon": 12}, "stations": ["harbour"],
                 "broadcasts": [{"type": "met-hydro"}]}""").ok();
        standby.post(
                        "/sites/pier/observations",
                        Map.of("observedAt", Instant.now().toString(), "windSpeedKn", 12))
                .ok();
        Drill.until(
                "the standby's reading",
                () -> !station.received(report -> report.fi() == 31).isEmpty());

        standby.post("/stations/harbour/silence").ok();
        Drill.until("the alarm", () -> Drill.values(owner, "/alarms", "kind").contains("station-silenced"));
        owner.post("/stations/harbour/resume").ok();
        Drill.until("no alarm", () -> Drill.values(standby, "/alarms", "kind").isEmpty());
    }

    private void takeOver(String fault, Client survivor, String name) {
        Instant failed = Instant.now();
        Drill.figure("take-over after " + fault, failed, sendThrough(survivor));
        assertThat(Drill.health(survivor, "harbour").path("instance").asString())
                .isEqualTo(name);
    }

    /** When the new notice reached the station. */
    private Instant sendThrough(Client api) {
        int own = ++radius;
        api.post("/messages", circle(10, own).on("harbour").json()).expect(201);
        Drill.until("notice " + own, () -> !copies(own).isEmpty());
        return copies(own).get(0).at();
    }

    private List<Received> copies(int own) {
        return station.received(copy -> copy.isNotice() && copy.notice() == 10 && copy.radiusM() == own);
    }

    private void aStationTiedToAnAbsentInstanceIsLeftAlone(Client api) {
        var settings = new HashMap<>(station.settings(200));
        settings.put("instances", List.of("one"));

        JsonNode health = api.put("/stations/harbour", settings).ok().path("health");

        assertThat(health.path("link").asString()).isEqualTo("down");
        assertThat(health.has("instance")).isFalse();
        assertThat(Drill.values(api, "/alarms", "kind")).contains("station-unattended");
    }
}
