package org.shorecast.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.shorecast.testing.Requests.circle;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shorecast.dispatch.Received;
import org.shorecast.dispatch.Shore;
import org.shorecast.testing.Answer;
import org.shorecast.testing.Client;
import org.shorecast.testing.RunningJar;
import tools.jackson.databind.JsonNode;

/** The embedded database on a small disk in memory, which only the jar's own mount namespace has. */
@FullDrillOnly
class FullDiskIT {
    private static final List<String> ON_A_SMALL_DISK = List.of(
            "unshare",
            "--map-root-user",
            "--mount",
            "sh",
            "-c",
            "mkdir -p data && mount -t tmpfs -o size=600m,mode=700 tmpfs data && exec \"$@\"",
            "sh");

    private final Map<Integer, JsonNode> accepted = new HashMap<>();
    private int radius;

    @Test
    void aFullDiskIsRefusedClearlySendsNothingUnrecordedAndEndsWhenThereIsRoom(@TempDir Path folder)
            throws IOException {
        assumeTrue(canMount(folder), "this machine does not let a user mount a tmpfs in a namespace of its own");
        try (var station = new TcpStation("002196001");
                var jar = new RunningJar(folder)
                        .distribution()
                        .under(ON_A_SMALL_DISK)
                        .start()) {
            Client api = jar.admin();
            api.put("/stations/mast", station.settings(400)).ok();
            post(api).expect(201);
            Drill.until("the first notice", () -> !station.received().isEmpty());

            Path disk = Path.of("/proc/" + jar.pid() + "/root" + folder.toRealPath() + "/data");
            Path filler = disk.resolve("filler");
            assertThat(disk.toFile().getTotalSpace())
                    .as("the small disk, and no other")
                    .isEqualTo(600L << 20);
            fill(filler);
            Instant full = Instant.now();
            Drill.until("the alarm in the log", () -> jar.output().contains("Alarm disk-low"));
            Drill.figure("a full disk is an alarm after", full, Instant.now());
            postUntilRefused(api);
            killTheServer(disk, filler, jar, api);

            Files.delete(filler);
            Instant freed = Instant.now();
            Drill.until("a notice to be taken", () -> post(api).status() == 201);
            Drill.until("all that was taken to be sent", () -> radii(station).containsAll(accepted.keySet()));
            Drill.figure("with room again, everything accepted is on the air after", freed, Instant.now());

            assertThat(accepted.keySet()).containsAll(radii(station));
            List<Integer> sent = radii(station);
            accepted.forEach((own, message) -> assertThat(
                            api.get(Shore.path(message) + "/transmissions").items())
                    .hasSizeGreaterThanOrEqualTo(
                            (int) sent.stream().filter(own::equals).count()));
            Drill.figure("transmissions around the full disk, all on record", sent.size());
            Drill.until(
                    "the alarms to clear",
                    () -> Drill.values(api, "/alarms", "subject").stream().noneMatch("database"::equals));
            assertThat(Drill.values(api, "/alarms?all=true", "kind")).contains("disk-low", "database-down");
        }
    }

    /** PostgreSQL goes on for as long as its files have room inside. */
    private void postUntilRefused(Client api) {
        int before = accepted.size();
        for (int refused = 0; refused < 10; ) {
            assertThat(radius).as("notices posted to a full disk").isLessThan(900);
            Answer answer = post(api);
            if (answer.status() != 201) {
                assertThat(answer.expect(503).path("detail").asString()).containsAnyOf("disk is full", "not available");
                refused++;
            }
        }
        Drill.figure(
                "notices still accepted on the full disk, before ten were refused with 503", accepted.size() - before);
    }

    /** As it stops by itself when its write-ahead log cannot grow. It then has to start on a full disk. */
    private void killTheServer(Path disk, Path filler, RunningJar jar, Client api) throws IOException {
        String pid = Files.readAllLines(disk.resolve("postgres/cluster/postmaster.pid"))
                .get(0);
        ProcessHandle server = ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
        server.destroyForcibly();
        Drill.until("the outage in the log", () -> {
            fill(filler);
            return jar.output().contains("Alarm database-down");
        });
        assertThat(post(api).status()).isIn(201, 503);
    }

    private Answer post(Client api) {
        Answer answer = api.post("/messages", circle(10, ++radius).on("mast").json());
        if (answer.status() == 201) {
            accepted.put(radius, answer.json());
        }
        return answer;
    }

    private static List<Integer> radii(TcpStation station) {
        return station.received().stream().map(Received::radiusM).toList();
    }

    private static void fill(Path filler) {
        try (OutputStream out = Files.newOutputStream(filler, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            for (int megabyte = 0; megabyte < 600; megabyte++) {
                out.write(new byte[1 << 20]);
            }
        } catch (IOException full) {
            assertThat(filler.toFile().getUsableSpace()).as(full.toString()).isLessThan(1 << 20);
        }
    }

    private static boolean canMount(Path folder) {
        try {
            return new ProcessBuilder(Stream.concat(ON_A_SMALL_DISK.stream(), Stream.of("true"))
                                    .toList())
                            .directory(folder.toFile())
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException noUnshare) {
            return false;
        }
    }
}
