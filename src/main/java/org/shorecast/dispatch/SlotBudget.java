package org.shorecast.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.shorecast.messages.timetable.Cadence;
import org.shorecast.messages.timetable.DueTransmission;
import org.shorecast.messages.timetable.Priority;
import org.shorecast.stations.Station;

/**
 * Keeps a station within its slots in any 60 seconds, keeps room in them for one distress notice, and spreads repeats over
 * the minute.
 */
final class SlotBudget {
    /** A little over the minute, since the station's clock and ours tick apart. */
    static final Duration WINDOW = Duration.ofMillis(60_100);

    /** By then all that went before it has left the window, so it is more urgent repeats that leave it no room. */
    private static final Duration LONGEST_WAIT_FOR_RETRIES = Duration.ofSeconds(90);

    private Instant nextRepeatAt = Instant.MIN;
    private @Nullable Instant addressedWaitsSince;

    /**
     * What one transmission takes from the budget, for the minute after the latest that it can have been on the air.
     *
     * @param handed the slots of the one copy that the station was given
     * @param withRetries those, and the transponder's own retries that were made or are set aside
     */
    record Charge(Instant at, int handed, int withRetries) {}

    /** When the copy at the head of the queue may go, at the earliest. */
    Instant allows(DueTransmission due, Station station, List<Charge> charges, Instant now) {
        Instant free = roomFor(due, station, charges, true, now);
        if (due.destination() != null && free.isAfter(now)) {
            addressedWaitsSince = Objects.requireNonNullElse(addressedWaitsSince, now);
            Instant withoutRetries = Cadence.later(
                    roomFor(due, station, charges, false, now), addressedWaitsSince.plus(LONGEST_WAIT_FOR_RETRIES));
            return Collections.min(List.of(free, withoutRetries));
        }
        return due.priority() == Priority.REPEAT ? Cadence.later(free, nextRepeatAt) : free;
    }

    /**
     * The first instant from the given one at which the copy fits.
     *
     * @param withRetries whether an ABM needs room for the transponder's retries too, which could else take the reserve
     */
    static Instant roomFor(
            DueTransmission due, Station station, List<Charge> charges, boolean withRetries, Instant from) {
        if (due.priority() == Priority.DISTRESS) {
            // Retries that are only set aside must not keep it waiting.
            return freeAt(due.slots(), station.slotsPerMinute(), charges, Charge::handed, from);
        }
        int limit = station.routineSlotsPerMinute();
        int copies =
                withRetries && limit < station.slotsPerMinute() ? Transmission.copiesOnAir(station, due.carrier()) : 1;
        return freeAt(Math.min(due.slots() * copies, limit), limit, charges, Charge::withRetries, from);
    }

    private static Instant freeAt(int slots, int limit, List<Charge> all, ToIntFunction<Charge> size, Instant from) {
        List<Charge> charges = all.stream()
                .filter(charge -> charge.at().plus(WINDOW).isAfter(from))
                .sorted(Comparator.comparing(Charge::at))
                .toList();
        int excess = charges.stream().mapToInt(size).sum() + slots - limit;
        Instant free = from;
        for (int i = 0; excess > 0 && i < charges.size(); i++) {
            excess -= size.applyAsInt(charges.get(i));
            free = charges.get(i).at().plus(WINDOW);
        }
        return free;
    }

    void spent(DueTransmission due, Station station, Instant now) {
        if (due.destination() != null || due.priority().compareTo(Priority.DISTRESS_REPEAT) > 0) {
            addressedWaitsSince = null;
        }
        if (due.priority() == Priority.REPEAT || due.priority() == Priority.LINKED_TEXT) {
            nextRepeatAt =
                    Cadence.later(now, nextRepeatAt).plusMillis(60_000L * due.slots() / station.slotsPerMinute());
        }
    }
}
