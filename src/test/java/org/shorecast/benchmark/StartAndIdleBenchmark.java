package org.shorecast.benchmark;

import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shorecast.dispatch.Received;
import org.shorecast.dispatch.Shore;
import org.shorecast.drills.TcpStation;
import org.shorecast.testing.Client;
import org.shorecast.testing.Distribution;
import org.shorecast.testing.Requests;
import org.shorecast.testing.RunningJar;
import tools.jackson.databind.JsonNode;

/**
 * How long a restart keeps a notice from the line, and what the service costs while it has nothing to do. The distribution takes
 * turns with this build's jar, or with the one that COMPARE_WITH names.
 */
public final class StartAndIdleBenchmark {
    private static final Duration SETTLING = Duration.ofSeconds(120);
    private static final Duration WATCHED = Duration.ofSeconds(60);

    /** Many, since a virtual machine's speed changes from one minute to the next. */
    private static final int ROUNDS =
            Integer.parseInt(System.getenv().getOrDefault("START_ROUNDS", Effort.QUICK ? "3" : "15"));

    private StartAndIdleBenchmark() {}

    public static void main(String[] args) throws Exception {
        var kinds = new LinkedHashMap<String, Bench>();
        try (var station = new TcpStation("002190001")) {
            kinds.put("The distribution", new Bench());
            // It makes its own archive, as after an installation.
            kinds.get("The distribution")
                    .jar()
                    .distribution(kinds.get("The distribution").cache())
                    .env("ARCHIVE_AFTER_SECONDS", "20");
            String other = System.getenv().getOrDefault("COMPARE_WITH", "target/shorecast.jar");
            kinds.put(other, new Bench());
            kinds.get(other).jar().other(Path.of(other).toAbsolutePath());
            compare(kinds, station);
            if (!Effort.QUICK) {
                idle(kinds.get("The distribution"));
            }
        } finally {
            for (Bench bench : kinds.values()) {
                bench.close();
            }
        }
    }

    private static void compare(Map<String, Bench> kinds, TcpStation station) throws Exception {
        var keys = new HashMap<String, Client>();
        var restarts = new HashMap<String, List<Duration>>();
        var firsts = new HashMap<String, List<Duration>>();
        for (var kind : kinds.entrySet()) {
            Instant began = Instant.now();
            RunningJar jar = kind.getValue().jar().start();
            Bench.print(
                    "%s: first start to ready in %.1f s",
                    kind.getKey(), Duration.between(began, Instant.now()).toMillis() / 1000.0);
            keys.put(kind.getKey(), jar.admin().withNewKey("admin"));
            jar.admin().put("/stations/mast", station.settings(200)).expect(201);
            jar.admin()
                    .post(
                            "/messages",
                            Requests.circle(10, 100).on("mast").every("PT10S").json())
                    .expect(201);
            if (keys.size() == 1) {
                await().atMost(Duration.ofMinutes(3))
                        .until(() -> Distribution.hasArchive(kind.getValue().cache()));
            }
            jar.close();
        }
        for (int round = 1; round <= ROUNDS; round++) {
            for (var kind : kinds.entrySet()) {
                Instant began = Instant.now();
                kind.getValue().jar().start();
                restarts.computeIfAbsent(kind.getKey(), name -> new ArrayList<>())
                        .add(untilOnTheLine(station, 100, began));
                Thread.sleep(3000);
                Instant posted = Instant.now();
                JsonNode notice = keys.get(kind.getKey())
                        .post("/messages", Requests.circle(10, 200).on("mast").json())
                        .expect(201);
                firsts.computeIfAbsent(kind.getKey(), name -> new ArrayList<>())
                        .add(untilOnTheLine(station, 200, posted));
                keys.get(kind.getKey()).post(Shore.path(notice) + "/cancel").ok();
                Thread.sleep(500);
                kind.getValue().jar().close();
            }
        }
        for (String kind : kinds.keySet()) {
            Bench.print(
                    "%s: each restart, in ms: %s",
                    kind, restarts.get(kind).stream().map(Duration::toMillis).toList());
            Bench.printSpread(kind + ": from a restart to a stored notice on the line", restarts.get(kind));
            Bench.printSpread(kind + ": the first notice that is posted, 3 s later", firsts.get(kind));
        }
    }

    private static Duration untilOnTheLine(TcpStation station, int radiusM, Instant since) {
        List<Received> copies = await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> station.received(copy ->
                                copy.at().isAfter(since) && !copy.isCancellation() && copy.radiusM() == radiusM),
                        found -> !found.isEmpty());
        return Duration.between(since, copies.get(0).at());
    }

    private static void idle(Bench bench) throws Exception {
        Client api = bench.jar().start().admin();
        api.get("/messages?state=active")
                .items()
                .forEach(notice -> api.post(Shore.path(notice) + "/cancel").ok());
        api.delete("/stations/mast?force=true").ok();
        Thread.sleep(SETTLING.toMillis());
        Duration service = bench.serviceCpu();
        Duration database = bench.databaseCpu();
        Thread.sleep(WATCHED.toMillis());
        Bench.print(
                "Idle with the training station: service %.2f %% of a core, database %.2f %%",
                Bench.percentOfACore(bench.serviceCpu().minus(service), WATCHED),
                Bench.percentOfACore(bench.databaseCpu().minus(database), WATCHED));
    }
}
