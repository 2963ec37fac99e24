package org.shorecast.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.stream.DoubleStream;

/** How long the jar takes to be ready, and what it costs while it has nothing to do. */
public final class StartAndIdleBenchmark {
    /** The JIT compiler is still at work for a while after the start. */
    private static final Duration SETTLING = Duration.ofSeconds(Effort.QUICK ? 30 : 120);

    private static final Duration WATCHED = Duration.ofSeconds(60);

    private StartAndIdleBenchmark() {}

    public static void main(String[] args) throws Exception {
        try (var bench = new Bench()) {
            Bench.print("First start to ready: %.1f s", start(bench));
            bench.jar().jvm("-Xmx512m", "-XX:TieredStopAtLevel=1");
            printStarts("Later starts with -XX:TieredStopAtLevel=1", bench);
            bench.jar().jvm("-Xmx512m");
            printStarts("Later starts", bench);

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

    private static void printStarts(String what, Bench bench) {
        double[] seconds = DoubleStream.generate(() -> start(bench))
                .limit(Effort.QUICK ? 3 : 5)
                .sorted()
                .toArray();
        Bench.print(
                "%s: median %.1f s, from %.1f to %.1f",
                what, seconds[seconds.length / 2], seconds[0], seconds[seconds.length - 1]);
    }

    private static double start(Bench bench) {
        bench.jar().close();
        Instant began = Instant.now();
        bench.jar().start();
        return Duration.between(began, Instant.now()).toMillis() / 1000.0;
    }
}
