package org.shorecast.simulator;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** What is to happen when, in order. It runs nothing until asked. */
final class Agenda {
    private record Entry(Instant at, long order, Runnable action) {}

    private final PriorityQueue<Entry> entries =
            new PriorityQueue<>(Comparator.comparing(Entry::at).thenComparingLong(Entry::order));
    private final Clock clock;
    private Instant latest;
    private @Nullable Instant running;
    private long order;

    Agenda(Clock clock) {
        this.clock = clock;
        this.latest = clock.instant();
    }

    /** While an entry runs, the time that it was due: a chain of steps then completes even if the clock leaps. */
    Instant now() {
        return running == null ? readClock() : running;
    }

    void after(Duration delay, Runnable action) {
        entries.add(new Entry(now().plus(delay), order++, action));
    }

    /** Turns that a leap of the clock passed over are not made up for. */
    void every(Duration first, Duration interval, Runnable action) {
        after(first, () -> {
            running = latest;
            action.run();
            every(interval, interval, action);
        });
    }

    Optional<Instant> runDue() {
        Instant now = readClock();
        while (!entries.isEmpty() && !entries.element().at().isAfter(now)) {
            Entry entry = entries.remove();
            running = entry.at();
            try {
                entry.action().run();
            } finally {
                running = null;
            }
        }
        return Optional.ofNullable(entries.peek()).map(Entry::at);
    }

    /** A clock that steps back must not silence the unit until it has caught up. */
    private Instant readClock() {
        Instant now = clock.instant();
        if (now.isBefore(latest)) {
            Duration step = Duration.between(now, latest);
            List<Entry> waiting = List.copyOf(entries);
            entries.clear();
            waiting.forEach(entry -> entries.add(new Entry(entry.at().minus(step), entry.order(), entry.action())));
        }
        latest = now;
        return now;
    }
}
