package org.shorecast.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.circle;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shorecast.database.PostgresPair;
import org.shorecast.testing.Client;
import org.shorecast.testing.FarEnd;
import org.shorecast.testing.RunningJar;
import org.shorecast.testing.SerialPair;

/** The database fails over to its standby and back, and the service is then stopped with a serial port open. */
class FailoverIT {
    @TempDir
    private Path folder;

    @Test
    void itFollowsThePrimaryAndSaysSoWhileThereIsOnlyAStandby() throws IOException {
        try (var servers = new PostgresPair(folder);
                var cable = new SerialPair();
                var unit = new FarEnd(cable.farAddress(), "002198001");
                var jar = new RunningJar(folder)
                        .distribution()
                        .on(servers.database())
                        .start()) {
            Client api = jar.admin();
            Drill.until("the far end", unit::isUp);
            api.put("/stations/mast", Map.of("mmsi", "002198001", "link", cable.nearAddress(), "slotsPerMinute", 100))
                    .ok();
            sends(api, "first");

            for (int primary : List.of(1, 0)) {
                servers.stop(primary);
                Drill.until(
                        "not ready",
                        () -> jar.anonymous().page("/actuator/health/readiness").status() == 503);
                Drill.until(
                        "the alarm",
                        () -> jar.output().lastIndexOf("Alarm database-down on database:")
                                > jar.output().lastIndexOf("database has cleared"));

                servers.promote(1 - primary);
                Instant promoted = Instant.now();
                sends(api, "after " + primary);
                Drill.figure("sending again after the promotion", promoted, Instant.now());
                Drill.until(
                        "no alarm", () -> !Drill.values(api, "/alarms", "kind").contains("database-down"));
                assertThat(jar.anonymous().page("/actuator/health/readiness").status())
                        .isEqualTo(200);
                servers.startAsStandby(primary);
            }

            assertThat(api.get("/messages?state=active").items()).hasSize(3);
            jar.process().destroy();
            jar.process().onExit().join();
            Drill.figure("lines in the log", jar.output().lines().count());
            assertThat(jar.output()).doesNotContain("unplugged");
            assertThat(jar.output().lines().filter(line -> line.matches("\\S+ (WARN|ERROR) .*")))
                    .hasSizeLessThan(40);
        }
    }

    private static void sends(Client api, String key) {
        Drill.until(
                "a notice on the air",
                () -> api.with("Idempotency-Key", key.replace(' ', '-'))
                        .post("/messages", circle(10, 100).on("mast").json())
                        .ok()
                        .at("/delivery/0/status")
                        .asString()
                        .equals("sent"));
    }
}
