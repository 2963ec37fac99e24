package org.shorecast.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.shorecast.messages.timetable.Cadence;
import org.shorecast.messages.timetable.Priority;

/** Keeps a station within its slots in any 60 seconds, and spreads its repeats over the minute. */
final class SlotBudget {
    /** A little over the minute, since the station's clock and ours tick apart. */
    static final Duration WINDOW = Duration.ofMillis(60_100);

    private Instant nextRepeatAt = Instant.MIN;

    /** When the errand may go, at the earliest. */
    Instant allows(Errand errand, int slotsPerMinute, List<Transmission> recent, Instant now) {
        List<Transmission.Status> charges = recent.stream()
                .map(Transmission::status)
                .filter(status -> status.chargedAt().plus(WINDOW).isAfter(now))
                .sorted(Comparator.comparing(Transmission.Status::chargedAt))
                .toList();
        int excess = charges.stream().mapToInt(Transmission.Status::charged).sum() + errand.slots() - slotsPerMinute;
        Instant free = now;
        for (int i = 0; excess > 0 && i < charges.size(); i++) {
            excess -= charges.get(i).charged();
            free = charges.get(i).chargedAt().plus(WINDOW);
        }
        return errand.priority() == Priority.REPEAT ? Cadence.later(free, nextRepeatAt) : free;
    }

    void spent(Errand errand, int slotsPerMinute, Instant now) {
        if (errand.priority() == Priority.REPEAT || errand.priority() == Priority.LINKED_TEXT) {
            nextRepeatAt = Cadence.later(now, nextRepeatAt).plusMillis(60_000L * errand.slots() / slotsPerMinute);
        }
    }
}
