package org.shorecast.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.circle;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shorecast.dispatch.AirRules;
import org.shorecast.dispatch.Received;
import org.shorecast.dispatch.Shore;
import org.shorecast.testing.Client;
import org.shorecast.testing.RunningJar;
import tools.jackson.databind.JsonNode;

/** kill -9 at random moments while clients post and cancel, with the embedded database. -Dkills=50 for the full run. */
class KillIT {
    private static final int BUDGET = 120;

    private final Random random = new Random(Long.getLong("seed", 7));
    private final AtomicInteger radius = new AtomicInteger();
    /** By radius, which is each notice's own. */
    private final Map<Integer, JsonNode> published = new ConcurrentHashMap<>();

    private final Map<Integer, Instant> cancelled = new ConcurrentHashMap<>();

    @Test
    void nothingAnsweredIsLostAndNothingCancelledReturns(@TempDir Path folder) throws Exception {
        int kills = Integer.getInteger("kills", 3);
        try (var station = new TcpStation("002191001");
                var jar = new RunningJar(folder).distribution().start()) {
            jar.admin().put("/stations/harbour", station.settings(BUDGET)).expect(201);
            for (int kill = 1; kill <= kills; kill++) {
                if (kill % 5 == 2) {
                    jar.kill();
                    jar.launch().waitFor(random.nextInt(6000), TimeUnit.MILLISECONDS);
                } else {
                    killUnderLoad(jar);
                }
                jar.kill();
                jar.start();
            }
            Drill.until("every cancellation that is owed", () -> owed(station).isEmpty());

            check(jar.admin(), station);
            Drill.figure("kills", kills);
            Drill.figure("publications answered 201", published.size());
            Drill.figure("cancellations answered 200", cancelled.size());
            Drill.figure("requests at the station", station.received().size());
            Drill.figure("busiest minute, of " + BUDGET + " slots", AirRules.busiestMinute(station.received()));
        }
    }

    private void killUnderLoad(RunningJar jar) {
        Drill.until("the link", () -> Drill.isUp(jar.admin(), "harbour"));
        int target = published.size() + 2 + random.nextInt(10);
        List<CompletableFuture<Void>> clients = IntStream.range(0, 3)
                .mapToObj(i -> CompletableFuture.runAsync(() -> work(jar.admin()), task -> new Thread(task).start()))
                .toList();
        Drill.until("some work", () -> published.size() >= target);
        jar.kill();
        clients.forEach(CompletableFuture::join);
    }

    private void work(Client api) {
        try {
            while (true) {
                int own = radius.incrementAndGet();
                JsonNode notice = api.post(
                                "/messages",
                                circle(10, own).on("harbour").every("PT1M").json())
                        .expect(201);
                published.put(own, notice);
                // Anywhere from before its first copy to well after it.
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(random.nextInt(300)));
                if (own % 3 != 0) {
                    api.post(Shore.path(notice) + "/cancel").expect(200);
                    cancelled.put(own, Instant.now());
                }
            }
        } catch (UncheckedIOException killed) {
            // Whatever went unanswered may or may not have happened.
        }
    }

    private List<Received> owed(TcpStation station) {
        List<Received> cancellations = station.received(Received::isCancellation);
        return station.received(copy -> !copy.isCancellation()
                && cancelled.containsKey(copy.radiusM())
                && cancellations.stream()
                        .noneMatch(later -> later.linkageId() == copy.linkageId()
                                && later.at().isAfter(copy.at())));
    }

    private void check(Client api, TcpStation station) {
        published.forEach((own, notice) -> {
            JsonNode stored = api.get(Shore.path(notice)).ok();
            assertThat(stored.path("parts")).isEqualTo(notice.path("parts"));
            if (cancelled.containsKey(own)) {
                assertThat(stored.path("state").asString()).startsWith("cancel");
            }
        });
        assertThat(api.all("/messages?state=active,cancelling"))
                .map(message -> message.path("linkageId").asInt())
                .doesNotHaveDuplicates();
        var withdrawn = new ArrayList<Integer>();
        for (Received request : station.received()) {
            if (request.isCancellation()) {
                withdrawn.add(request.linkageId());
            } else {
                assertThat(withdrawn).as("cancelled before %s", request).doesNotContain(request.linkageId());
                // The second is for a copy that was in the socket when the answer came.
                Instant answered = cancelled.getOrDefault(request.radiusM(), request.at());
                assertThat(request.at()).isBefore(answered.plusSeconds(1));
            }
        }
        assertThat(AirRules.busiestMinute(station.received())).isLessThanOrEqualTo(BUDGET);
    }
}
