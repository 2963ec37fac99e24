package org.shorecast.benchmark;

import static org.shorecast.testing.Requests.circle;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.shorecast.dispatch.Shore;
import org.shorecast.testing.Client;
import org.shorecast.testing.TestDatabase;

/** The watch list and a message's history, over five million stored transmissions. */
public final class HistoryBenchmark {
    private static final int LIVE_MESSAGES = 200;
    private static final int TRANSMISSIONS = 5_000_000;

    private HistoryBenchmark() {}

    public static void main(String[] args) throws Exception {
        TestDatabase database = TestDatabase.create();
        try (var bench = new Bench()) {
            Client api = bench.jar().on(database).start().admin().withNewKey("operator");
            List<String> paths = new ArrayList<>();
            for (int i = 1; i <= LIVE_MESSAGES; i++) {
                paths.add(Shore.path(api.post("/messages", circle(10, i).json()).expect(201)));
            }
            // Copies of a real row, dealt out in turn, so that no message's rows lie together.
            database.execute("""
                    insert into transmission (station_id, simulated, message_id, revision, family_id, airing_id, generation,
                        part, cancellation, channel, slots, message, request_id, sentences, at, outcome, outcome_at, charged, charged_at)
                    select station_id, simulated, ids[1 + n %% %d], 1, family_id, airing_id, generation,
                        part, cancellation, channel, slots, message, request_id, sentences, past, 'TRANSMITTED', past, charged, past
                    from generate_series(1, %d) n, lateral (select now() - interval '300 days' + n * interval '5 s' past) p,
                        (select * from transmission limit 1) t, (select array_agg(id) ids from message) m
                    """.formatted(LIVE_MESSAGES, TRANSMISSIONS), "analyze");

            measure(
                    "Watch list of " + LIVE_MESSAGES,
                    api,
                    i -> "/messages?state=active,scheduled,cancelling&limit=200");
            measure("A message's history, 100 a page", api, i -> paths.get(i % LIVE_MESSAGES) + "/transmissions");
            measure(
                    "The same, far back",
                    api,
                    i -> paths.get(i % LIVE_MESSAGES) + "/transmissions?cursor=" + (i + 10) * 10_000);
            measure("Stations with their health", api, i -> "/stations");
        }
    }

    private static void measure(String what, Client api, IntFunction<String> path) {
        List<Duration> samples = new ArrayList<>();
        for (int i = 0; i < 250; i++) {
            long began = System.nanoTime();
            int status = api.get(path.apply(i)).status();
            samples.add(Duration.ofNanos(System.nanoTime() - began));
            if (status != 200) {
                throw new IllegalStateException(path.apply(i) + " answered " + status);
            }
        }
        Bench.printSpread(what, samples.subList(50, samples.size()));
    }
}
