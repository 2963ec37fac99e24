package org.shorecast.messages.timetable;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A text that goes out right after each copy of the part whose linkage ID it shares.
 *
 * @param between how it goes out otherwise: at an interval of its own, or again to a ship that did not answer
 */
record LinkedTextPolicy(SendingPolicy between) implements SendingPolicy {
    @Override
    public Priority priority(TimetableEntry entry, Instant now) {
        if (entry.part().distress()) {
            // The room that is kept for distress is for the notice itself.
            return Priority.DISTRESS_REPEAT;
        } else if (!entry.schedule().isCalled()) {
            return between.priority(entry, now);
        }
        return entry.part().urgent() && entry.isNew() ? Priority.URGENT : Priority.LINKED_TEXT;
    }

    @Override
    public @Nullable Instant nextCopy(TimetableEntry entry, Instant now) {
        return entry.isAddressed() || entry.part().repeats() ? between.nextCopy(entry, now) : null;
    }

    @Override
    public boolean outlastsRefusals(TimetableEntry entry) {
        return between.outlastsRefusals(entry);
    }

    @Override
    public double load(TimetableEntry entry) {
        return between.load(entry);
    }
}
