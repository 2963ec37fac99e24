package org.shorecast.benchmark;

import java.time.Duration;
import java.time.Instant;

/** How long the jar takes to be ready, and what it costs while it has nothing to do. */
public final class StartAndIdleBenchmark {
    private static final Duration SETTLING = Duration.ofSeconds(30);
    private static final Duration WATCHED = Duration.ofSeconds(60);

    private StartAndIdleBenchmark() {}

    public static void main(String[] args) throws Exception {
        try (var bench = new Bench()) {
            for (int start = 1; start <= 3; start++) {
                bench.jar().close();
                Instant began = Instant.now();
                bench.jar().start();
                Bench.print(
                        "Start %d to ready: %.1f s",
                        start, Duration.between(began, Instant.now()).toMillis() / 1000.0);
            }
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
}
