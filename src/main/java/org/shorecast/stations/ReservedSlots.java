package org.shorecast.stations;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.shorecast.ais.Slots;

/** Consecutive slots that the authority has reserved for a station in every frame (FATDMA). */
public record ReservedSlots(String channel, int slot, int count) {

    /** When the first slot next begins, at or after the given instant. A frame is a UTC minute. */
    public Instant nextStart(Instant earliest) {
        Duration frame = Duration.ofMinutes(1);
        Instant start = earliest.truncatedTo(ChronoUnit.MINUTES).plusMillis(frame.toMillis() * slot / Slots.PER_FRAME);
        return start.isBefore(earliest) ? start.plus(frame) : start;
    }

    boolean overlaps(ReservedSlots other) {
        // Whatever the channel: a station has one transmitter.
        return slot < other.slot + other.count && other.slot < slot + count;
    }
}
