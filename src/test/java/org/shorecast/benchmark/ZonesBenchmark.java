package org.shorecast.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.shorecast.dispatch.Received;
import org.shorecast.drills.TcpStation;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.testing.Client;
import org.shorecast.testing.Requests;
import org.shorecast.testing.ShipReports;

/** 200 zones and 5,000 ships at 500 reports a second, beside a station that repeats notices. */
public final class ZonesBenchmark {
    private static final int ZONES = 200;
    private static final int SHIPS = 5000;
    private static final Duration EVERY = Duration.ofMinutes(1);
    private static final Duration WATCHED = Duration.ofMinutes(Effort.QUICK ? 1 : 3);

    private final Map<String, Instant> decidedAt = new ConcurrentHashMap<>();
    private final Bench bench;
    private final Client api;
    private final TcpStation hearing;
    private final TcpStation repeating;
    private int tick;
    private int visitors;

    private ZonesBenchmark(Bench bench, TcpStation hearing, TcpStation repeating) {
        this.bench = bench;
        this.api = bench.jar().start().admin().withNewKey("admin");
        this.hearing = hearing;
        this.repeating = repeating;
    }

    public static void main(String[] args) throws Exception {
        ScheduledExecutorService sea = Executors.newSingleThreadScheduledExecutor();
        try (var bench = new Bench();
                var hearing = new TcpStation("002190001");
                var repeating = new TcpStation("002191001")) {
            new ZonesBenchmark(bench, hearing, repeating).run(sea);
        } finally {
            sea.shutdownNow();
        }
    }

    private void run(ScheduledExecutorService sea) throws Exception {
        var settings = new HashMap<>(hearing.settings(200));
        settings.put("zoneTextsPerHour", 600);
        api.put("/stations/hearing", settings).expect(201);
        api.put("/stations/repeating", repeating.settings(200)).expect(201);
        sea.scheduleAtFixedRate(this::report, 0, 20, TimeUnit.MILLISECONDS);
        for (int i = 0; i < 30; i++) {
            api.post("/messages", Requests.divers().on("repeating").every(EVERY).json())
                    .expect(201);
            // The last must not fall just behind the first one's repeat, or the spacing of repeats would count as
            // lateness.
            Thread.sleep(1800);
        }
        watch("No zones");
        for (int i = 0; i < ZONES; i++) {
            List<Position> corners = new ArrayList<>();
            for (int bearing = 0; bearing < 360; bearing += 15) {
                corners.add(Rhumb.destination(centre(i), bearing, 2000));
            }
            api.put(
                            "/zones/z" + i,
                            Map.of(
                                    "name",
                                    "Zone " + i,
                                    "stations",
                                    List.of("hearing"),
                                    "mode",
                                    "send",
                                    "text",
                                    "SLOW DOWN",
                                    "areas",
                                    List.of(Map.of("shape", "polygon", "points", corners)),
                                    "when",
                                    i % 2 == 0
                                            ? Map.of("fasterThanKn", 15)
                                            : Map.of("minLengthM", 300, "enteringWithin", "PT10M")))
                    .expect(201);
        }
        sea.scheduleAtFixedRate(this::speedingShip, 0, 15, TimeUnit.SECONDS);
        Thread.sleep(EVERY.toMillis());
        watch(ZONES + " zones");
        Bench.printSpread(
                "  From the deciding report to the text on the line",
                hearing.received(Received::isSafetyText).stream()
                        .map(text -> Duration.between(decidedAt.get(text.destination()), text.at()))
                        .toList());
    }

    private void watch(String what) throws Exception {
        Instant from = Instant.now();
        Duration service = bench.serviceCpu();
        Duration database = bench.databaseCpu();
        Thread.sleep(WATCHED.toMillis());
        Bench.print(
                "%s, %d ships, 500 reports a second: service %.1f %% of a core, database %.1f %%",
                what,
                SHIPS,
                Bench.percentOfACore(bench.serviceCpu().minus(service), WATCHED),
                Bench.percentOfACore(bench.databaseCpu().minus(database), WATCHED));
        var last = new HashMap<Integer, Instant>();
        var lateness = new ArrayList<Duration>();
        for (Received copy : repeating.received()) {
            Instant before = last.put(copy.linkageId(), copy.at());
            if (before != null && copy.at().isAfter(from)) {
                lateness.add(Duration.between(before.plus(EVERY), copy.at()));
            }
        }
        Bench.printSpread("  Lateness of repeats", lateness);
    }

    private static Position centre(int zone) {
        return new Position(55 + zone / 20 * 0.1, 10 + zone % 20 * 0.15);
    }

    /** Ten ships a tick. They sail east at 12 knots through the field of zones, too slow and too small for any. */
    private void report() {
        for (int i = 0; i < 10; i++) {
            int ship = (tick * 10 + i) % SHIPS;
            var start = new Position(55 + ship / 100 * 0.02, 10 + ship % 100 * 0.03);
            say(219_000_000 + ship, Rhumb.destination(start, 90, tick * 0.02 * 6.17), 12);
        }
        tick++;
    }

    private void speedingShip() {
        int mmsi = 220_000_000 + ++visitors;
        say(mmsi, centre(visitors * 2 % ZONES), 20);
        decidedAt.put(String.valueOf(mmsi), Instant.now());
        say(mmsi, Rhumb.destination(centre(visitors * 2 % ZONES), 90, 20), 20);
    }

    private void say(int mmsi, Position at, double speedKn) {
        ShipReports.sentences(ShipReports.position(mmsi, at, speedKn, 90, tick / 50 % 60))
                .forEach(hearing::say);
    }
}
