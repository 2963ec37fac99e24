package org.shorecast.messages.timetable;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An aid to navigation. Displays drop it after a few missed reports, so its repeats do not stretch as others do. */
enum MarkPolicy implements SendingPolicy {
    INSTANCE;

    /** Beyond its interval, after which it passes new messages too. */
    private static final Duration OVERDUE = Duration.ofMinutes(1);

    /** At the usual interval that is one report missed, and two minutes before OpenCPN shows the mark as lost. */
    private static final Duration LATE = Duration.ofMinutes(3);

    @Override
    public Priority priority(TimetableEntry entry, Instant now) {
        boolean first = entry.schedule().copiesSent() == 0;
        Instant last = entry.schedule().lastAt();
        if (first && entry.part().urgent()) {
            return Priority.URGENT;
        } else if (last != null && !now.isBefore(last.plus(interval(entry)).plus(OVERDUE))) {
            return Priority.MARK_OVERDUE;
        }
        return first ? Priority.NEW : Priority.MARK_REPEAT;
    }

    @Override
    public Instant nextCopy(TimetableEntry entry, Instant now) {
        return now.plus(interval(entry));
    }

    @Override
    public boolean outlastsRefusals(TimetableEntry entry) {
        return true;
    }

    @Override
    public double load(TimetableEntry entry) {
        return SendingPolicy.perMinute(entry.slots(), interval(entry));
    }

    @Override
    public @Nullable Instant lateAt(TimetableEntry entry) {
        Instant last = entry.schedule().lastAt();
        return Cadence.earlier(
                SendingPolicy.super.lateAt(entry),
                last == null ? null : last.plus(interval(entry)).plus(LATE));
    }
}
