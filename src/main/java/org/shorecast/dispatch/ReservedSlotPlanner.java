package org.shorecast.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.messages.timetable.Cadence;
import org.shorecast.nmea.Channel;
import org.shorecast.stations.Handover.Booking;
import org.shorecast.stations.Station;

/** Chooses among a TSA station's reserved slots: one message to a reservation, in the order of time. */
final class ReservedSlotPlanner {
    /** Handed over no earlier than this before its slot, so that no stale copy waits inside the station. */
    static final Duration LONGEST_LEAD = Duration.ofSeconds(3);

    /** The station needs a moment to read and queue it. */
    private static final Duration SHORTEST_LEAD = Duration.ofSeconds(1);

    private Instant takenUntil;

    /** Whatever was booked before a restart lies within the lead of its writing. */
    ReservedSlotPlanner(@Nullable Instant lastWritten, Instant now) {
        takenUntil = lastWritten == null
                ? Instant.MIN
                : Collections.min(List.of(now, lastWritten)).plus(LONGEST_LEAD);
    }

    /** The next reservation that is long enough, on the preferred channel if that has any. */
    Booking next(Station station, int slots, @Nullable Channel preferred, Instant now) {
        Instant earliest = Cadence.later(now.plus(SHORTEST_LEAD), takenUntil.plusMillis(1));
        return station.reservedSlots().stream()
                .filter(reserved -> reserved.count() >= slots)
                .map(reserved -> new Booking(reserved, reserved.nextStart(earliest)))
                .min(Comparator.comparing((Booking booking) -> preferred != null && booking.channel() != preferred)
                        .thenComparing(Booking::at))
                .orElseThrow();
    }

    void take(Booking booking) {
        takenUntil = booking.at();
    }
}
