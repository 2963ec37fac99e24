package org.shorecast.traffic;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.shorecast.alarms.Alarms;
import org.shorecast.cluster.PeerNews;
import org.shorecast.cluster.Peers;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Alarms for things that happen and are over. One clears when no instance has seen its cause for a while. */
@Component
class LapsingAlarms {
    static final String FOREIGN_SENDER = "foreign-sender";
    static final String FOREIGN_MARK = "foreign-mark";
    static final String RECEIVED_LOST = "received-lost";

    private static final Map<String, Duration> SHOWS_FOR = Map.of(
            FOREIGN_MARK,
            Duration.ofMinutes(18),
            FOREIGN_SENDER,
            Duration.ofHours(1),
            RECEIVED_LOST,
            Duration.ofMinutes(10));
    private static final Duration REPEAT = Duration.ofMinutes(1);
    private static final String SEEN = ".seen";

    private record Cause(String kind, String subject) {}

    private final Map<Cause, Instant> lastSeen = new HashMap<>();
    private final Alarms alarms;
    private final Peers peers;
    private final Clock clock;

    LapsingAlarms(Alarms alarms, Peers peers, Clock clock) {
        this.alarms = alarms;
        this.peers = peers;
        this.clock = clock;
        // An alarm from before the start has its time from now.
        alarms.active().stream()
                .filter(alarm -> SHOWS_FOR.containsKey(alarm.kind()))
                .forEach(alarm -> lastSeen.put(new Cause(alarm.kind(), alarm.subject()), clock.instant()));
    }

    synchronized void raise(String kind, String subject, String text) {
        Instant now = clock.instant();
        var cause = new Cause(kind, subject);
        Instant before = lastSeen.get(cause);
        if (before == null || Duration.between(before, now).abs().compareTo(REPEAT) >= 0) {
            lastSeen.put(cause, now);
            alarms.raise(kind, subject, text);
            peers.tell(SEEN, kind + " " + subject);
        }
    }

    @EventListener
    synchronized void on(PeerNews news) {
        if (news.kind().equals(SEEN)) {
            String[] words = news.id().split(" ", 2);
            lastSeen.put(new Cause(words[0], words[1]), clock.instant());
        }
    }

    synchronized void clearLapsed() {
        Instant now = clock.instant();
        Map.copyOf(lastSeen).forEach((cause, at) -> {
            if (at.plus(SHOWS_FOR.getOrDefault(cause.kind(), REPEAT)).isBefore(now)) {
                lastSeen.remove(cause);
                alarms.clear(cause.kind(), cause.subject());
            }
        });
    }
}
