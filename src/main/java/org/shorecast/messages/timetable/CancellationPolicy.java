package org.shorecast.messages.timetable;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes a part off ships' displays: three copies a minute apart, then one every half hour while ships may still show it. */
enum CancellationPolicy implements SendingPolicy {
    INSTANCE;

    private static final int PROMPT_COPIES = 3;
    private static final Duration PROMPT_GAP = Duration.ofMinutes(1);
    private static final Duration LATER_GAP = Duration.ofMinutes(30);

    /** How long a broadcast that ships were given no end for is cancelled, from the first copy. */
    static final Duration WITHOUT_AN_END = Duration.ofHours(1);

    /** The prompt copies stay owed this long after the end, for a display whose clock is behind. */
    private static final Duration GRACE = Duration.ofHours(1);

    @Override
    public Priority priority(TimetableEntry entry, Instant now) {
        if (entry.schedule().copiesSent() == 0) {
            return Priority.CANCELLATION;
        }
        return entry.schedule().copiesSent() < PROMPT_COPIES ? Priority.CANCELLATION_REPEAT : Priority.REPEAT;
    }

    @Override
    public Instant nextCopy(TimetableEntry entry, Instant now) {
        return now.plus(interval(entry));
    }

    @Override
    public boolean outlastsRefusals(TimetableEntry entry) {
        return true;
    }

    /** A ship that answers ends the cancellation, so each addressed copy that recurs has the transponder's retries. */
    @Override
    public double load(TimetableEntry entry) {
        return SendingPolicy.perMinute(
                entry.slots() * (entry.isAddressed() ? Cadence.COPIES_OF_AN_ABM : 1), interval(entry));
    }

    /** A broadcast is never cancelled more often than it was sent. */
    @Override
    public Duration interval(TimetableEntry entry) {
        if (entry.schedule().copiesSent() < PROMPT_COPIES) {
            return PROMPT_GAP;
        }
        return entry.isAddressed()
                ? LATER_GAP
                : Collections.max(List.of(LATER_GAP, entry.part().every()));
    }

    @Override
    public @Nullable Instant lateAt(TimetableEntry entry) {
        Instant owedSince = entry.schedule().owedSince();
        return owedSince == null ? null : owedSince.plus(USUAL_WAIT);
    }

    /** When it has run its course, as far as is known now; null while only a proof or an operator can end it. */
    @Nullable
    Instant closesAt(TimetableEntry entry, Instant now) {
        List<Holding.Version> toCancel = entry.toCancel();
        if (toCancel.isEmpty()) {
            return now;
        }
        Instant end = Holding.lastEnd(toCancel);
        if (entry.schedule().copiesSent() < PROMPT_COPIES) {
            return end == null ? null : end.plus(GRACE);
        } else if (entry.schedule().owedSince() != null) {
            return end;
        }
        Instant last = Objects.requireNonNullElseGet(
                end,
                () -> Cadence.later(
                        Holding.lastStatedEnd(toCancel), entry.schedule().repeatUntil()));
        Instant next = entry.schedule().dueAt();
        return next != null && next.isBefore(last) ? last : now;
    }
}
