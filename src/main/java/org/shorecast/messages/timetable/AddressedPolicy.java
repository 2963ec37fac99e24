package org.shorecast.messages.timetable;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** To one ship: until her radio acknowledges it, five times at most, with pauses that double. */
enum AddressedPolicy implements SendingPolicy {
    INSTANCE;

    private static final int ATTEMPTS = 5;

    @Override
    public Priority priority(TimetableEntry entry, Instant now) {
        if (entry.part().distress()) {
            return entry.isNew() ? Priority.DISTRESS : Priority.DISTRESS_REPEAT;
        }
        return entry.part().urgent() && entry.schedule().copiesSent() == 0 ? Priority.URGENT : Priority.ADDRESSED;
    }

    /** 1, 2, 4 and 8 minutes, but never longer than the message's own interval. */
    @Override
    public @Nullable Instant nextCopy(TimetableEntry entry, Instant now) {
        if (entry.isProven() || entry.schedule().copiesSent() >= ATTEMPTS) {
            return null;
        }
        Duration pause = Duration.ofMinutes(1L << Math.max(0, entry.schedule().copiesSent() - 1));
        return now.plus(Collections.min(List.of(pause, interval(entry))));
    }

    @Override
    public boolean outlastsRefusals(TimetableEntry entry) {
        return false;
    }

    @Override
    public double load(TimetableEntry entry) {
        return 0;
    }
}
