package org.shorecast.messages.timetable;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** To all ships: at once, and then at its interval. Nobody answers, so it is never finished before its end. */
enum BroadcastPolicy implements SendingPolicy {
    INSTANCE;

    @Override
    public Priority priority(TimetableEntry entry, Instant now) {
        PartToSend part = entry.part();
        if (part.distress()) {
            return entry.isNew() ? Priority.DISTRESS : Priority.DISTRESS_REPEAT;
        } else if (part.metHydro() && Cadence.nearMetDeadline(entry.schedule().gapBegan(), now)) {
            return Priority.MET_DEADLINE;
        } else if (entry.schedule().copiesSent() > 0) {
            return Priority.REPEAT;
        }
        return part.urgent() ? Priority.URGENT : Priority.NEW;
    }

    @Override
    public Instant nextCopy(TimetableEntry entry, Instant now) {
        return now.plus(interval(entry));
    }

    @Override
    public boolean outlastsRefusals(TimetableEntry entry) {
        PartToSend part = entry.part();
        return part.distress()
                || part.metHydro()
                || (part.urgent() && entry.schedule().owedSince() != null);
    }

    @Override
    public double load(TimetableEntry entry) {
        return SendingPolicy.perMinute(entry.slots(), interval(entry));
    }

    @Override
    public Duration interval(TimetableEntry entry) {
        PartToSend part = entry.part();
        return part.metHydro() ? Cadence.metInterval(part.every()) : part.every();
    }

    @Override
    public @Nullable Instant lateAt(TimetableEntry entry) {
        Instant gapBegan = entry.part().metHydro() ? entry.schedule().gapBegan() : null;
        return Cadence.earlier(
                SendingPolicy.super.lateAt(entry), gapBegan == null ? null : gapBegan.plus(Cadence.LONGEST_MET_GAP));
    }
}
