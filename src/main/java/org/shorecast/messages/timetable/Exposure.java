package org.shorecast.messages.timetable;

import jakarta.persistence.Embeddable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What ships may hold of a part, over all its revisions.
 *
 * @param copies written to the line and not refused
 * @param openEnded whether a copy had no end
 */
@Embeddable
record Exposure(long copies, boolean openEnded, @Nullable Instant latestEnd) {
    static final Exposure NONE = new Exposure(0, false, null);

    boolean any() {
        return copies > 0;
    }

    Exposure plusCopy(@Nullable Instant end) {
        return new Exposure(
                copies + 1, openEnded || end == null, end == null ? latestEnd : Cadence.later(end, latestEnd));
    }

    Exposure minusCopy() {
        return copies <= 1 ? NONE : new Exposure(copies - 1, openEnded, latestEnd);
    }

    boolean outlasts(Instant instant) {
        return any() && (openEnded || (latestEnd != null && latestEnd.isAfter(instant)));
    }
}
