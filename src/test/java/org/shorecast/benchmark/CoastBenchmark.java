package org.shorecast.benchmark;

import static org.shorecast.testing.Requests.circle;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Mmsi;
import org.shorecast.dispatch.AirRules;
import org.shorecast.dispatch.Received;
import org.shorecast.drills.TcpStation;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.SentenceWriter;
import org.shorecast.testing.Client;

/**
 * A coastline over loopback TCP, timed at the stations. COAST_STATIONS (10,100) and COAST_MINUTES (10) set its size. Each
 * station has 40 notices and 3 sites, and hears 10 position reports a second.
 */
public final class CoastBenchmark {
    private static final int NOTICES = 40;
    private static final int SITES = 3;
    private static final int BUDGET = 120;
    private static final Duration EVERY = Duration.ofMinutes(2);

    /** Repeats are spaced by the slots that they take, so one that falls due this soon after another has to wait. */
    private static final Duration SPACING = Duration.ofMillis(2 * 60_000 / BUDGET);

    private final List<TcpStation> stations = new ArrayList<>();
    private final Random random = new Random(1);
    private final Bench bench;
    private final Client api;

    private CoastBenchmark(Bench bench) {
        this.bench = bench;
        this.api = bench.jar().start().admin().withNewKey("admin");
    }

    public static void main(String[] args) throws Exception {
        Duration watched = Duration.ofMinutes(
                Long.parseLong(System.getenv().getOrDefault("COAST_MINUTES", Effort.QUICK ? "2" : "10")));
        for (String size :
                System.getenv().getOrDefault("COAST_STATIONS", "10,100").split(",")) {
            try (var bench = new Bench()) {
                new CoastBenchmark(bench).run(Integer.parseInt(size), watched);
            }
        }
    }

    private void run(int size, Duration watched) throws Exception {
        ScheduledExecutorService world = Executors.newScheduledThreadPool(2);
        try {
            for (int i = 0; i < size; i++) {
                stations.add(new TcpStation(new Mmsi(2_100_001 + i / 10 * 1000 + i % 10).toString()));
                api.put("/stations/s" + i, stations.get(i).settings(BUDGET)).expect(201);
            }
            for (int site = 0; site < size * SITES; site++) {
                api.put("/sites/w" + site, """
                        {"name": "W", "position": {"lat": %d, "lon": 10}, "stations": ["s%d"],
                         "broadcasts": [{"type": "met-hydro", "every": "%s"}]}""".formatted(50 + site % SITES, site / SITES, EVERY))
                        .expect(201);
            }
            var traffic = world.scheduleAtFixedRate(this::hearShips, 0, 100, TimeUnit.MILLISECONDS);
            int[] site = {0};
            var weather = world.scheduleAtFixedRate(
                    () -> observe(site[0]++ % (size * SITES)),
                    0,
                    EVERY.toMillis() / (size * SITES),
                    TimeUnit.MILLISECONDS);
            publishOverOneInterval();

            Instant from = Instant.now();
            Duration service = bench.serviceCpu();
            Duration database = bench.databaseCpu();
            Thread.sleep(watched.toMillis());
            if (traffic.isDone() || weather.isDone()) {
                throw new IllegalStateException("the traffic or the readings stopped");
            }
            Bench.print(
                    "%d stations, %d notices, %d sites, %d minutes",
                    size, size * NOTICES, size * SITES, watched.toMinutes());
            Bench.print(
                    "  Per station: service %.3f %% of a core, database %.3f %%",
                    Bench.percentOfACore(bench.serviceCpu().minus(service), watched) / size,
                    Bench.percentOfACore(bench.databaseCpu().minus(database), watched) / size);
            report(from, Instant.now());
            double heap = bench.liveHeap();
            Bench.print("  Live heap %.0f MB, %.2f MB a station", heap, heap / size);
        } finally {
            world.shutdownNow();
            bench.jar().close();
            for (TcpStation station : stations) {
                station.close();
            }
        }
    }

    private void publishOverOneInterval() throws InterruptedException {
        int total = NOTICES * stations.size();
        Instant began = Instant.now();
        for (int i = 0; i < total; i++) {
            Instant due = began.plus(EVERY.multipliedBy(i).dividedBy(total));
            Thread.sleep(Math.max(0, Duration.between(Instant.now(), due).toMillis()));
            api.post(
                            "/messages",
                            circle(10, 100)
                                    .on("s" + i % stations.size())
                                    .every(EVERY)
                                    .json())
                    .expect(201);
        }
    }

    private void observe(int site) {
        api.post(
                        "/sites/w" + site + "/observations",
                        Map.of("observedAt", Instant.now().toString(), "windSpeedKn", random.nextInt(30)))
                .ok();
    }

    private void hearShips() {
        var writer = new SentenceWriter("AB");
        for (int i = 0; i < stations.size(); i++) {
            BitWriter report =
                    new BitWriter().unsigned(1, 6).spare(2).unsigned(219_000_000 + i * 100L + random.nextInt(50), 30);
            report.spare(23)
                    .signed(random.nextInt(9_000_000), 28)
                    .signed(30_000_000 + random.nextInt(3_000_000), 27)
                    .spare(52);
            writer.vdm(report.toBits(), Channel.A, 0).forEach(stations.get(i)::say);
        }
    }

    private void report(Instant from, Instant to) {
        List<Duration> all = new ArrayList<>();
        List<Duration> withRoom = new ArrayList<>();
        Duration longestMetGap = Duration.ZERO;
        int busiest = 0;
        int overdue = 0;
        for (TcpStation station : stations) {
            List<Received> requests = station.received(request -> request.at().isBefore(to));
            busiest = Math.max(busiest, AirRules.busiestMinute(requests));
            Map<Integer, Instant> last = new HashMap<>();
            Instant other = Instant.EPOCH;
            for (Received request : requests) {
                Instant previous =
                        last.put(request.isNotice() ? request.linkageId() : -request.field(41, 24), request.at());
                if (previous != null && request.at().isAfter(from) && request.isNotice()) {
                    Duration lateness = Duration.between(previous.plus(EVERY), request.at());
                    all.add(lateness);
                    if (other.plus(SPACING).isBefore(previous.plus(EVERY))) {
                        withRoom.add(lateness);
                    }
                } else if (previous != null && request.at().isAfter(from)) {
                    Duration gap = Duration.between(previous, request.at());
                    longestMetGap = gap.compareTo(longestMetGap) > 0 ? gap : longestMetGap;
                }
                other = request.at();
            }
            overdue += NOTICES
                    + SITES
                    - (int) last.values().stream()
                            .filter(at -> at.plus(EVERY).plusSeconds(10).isAfter(to))
                            .count();
        }
        Bench.printSpread("  Lateness where the budget had room", withRoom);
        Bench.printSpread("  Lateness of all repeats", all);
        Bench.print(
                "  Longest met gap %.1f s of %d; busiest minute %d slots of %d; %d fallen silent",
                longestMetGap.toMillis() / 1000.0, EVERY.toSeconds(), busiest, BUDGET, overdue);
    }
}
