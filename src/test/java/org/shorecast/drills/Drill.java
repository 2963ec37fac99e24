package org.shorecast.drills;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.shorecast.testing.Client;
import tools.jackson.databind.JsonNode;

/** What the drills share. They assert what must happen; how long it took is printed, and never asserted. */
final class Drill {
    private Drill() {}

    static void until(String what, Callable<Boolean> condition) {
        await(what)
                .atMost(Duration.ofMinutes(3))
                .pollInterval(Duration.ofMillis(100))
                .ignoreExceptions()
                .until(condition);
    }

    static void figure(String what, Instant from, Instant to) {
        figure(
                what,
                String.format(Locale.ROOT, "%.1f s", Duration.between(from, to).toMillis() / 1000.0));
    }

    static void figure(String what, Object value) {
        System.out.println("FIGURE " + what + ": " + value);
    }

    static JsonNode health(Client api, String station) {
        return api.get("/stations/" + station).ok().path("health");
    }

    static boolean isUp(Client api, String station) {
        return health(api, station).path("link").asString().equals("up");
    }

    static List<String> values(Client api, String list, String member) {
        return api.get(list).items().stream()
                .map(item -> item.path(member).asString())
                .toList();
    }
}
