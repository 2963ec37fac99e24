package org.shorecast.dispatch;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.shorecast.messages.QueueForecast;
import org.shorecast.messages.timetable.Cadence;
import org.shorecast.messages.timetable.DueTransmission;
import org.shorecast.stations.Dialect;
import org.shorecast.stations.Handover;
import org.shorecast.stations.Station;
import org.springframework.stereotype.Component;

/** Plays a station's queue through its slot budget, on the assumption that the station and ships answer at once. */
@Component
class HandoverForecast implements QueueForecast {
    private final TransmissionLog log;

    HandoverForecast(TransmissionLog log) {
        this.log = log;
    }

    @Override
    public List<Instant> handoverTimes(Station station, List<DueTransmission> queue, Instant now) {
        var charges = new ArrayList<>(log.charges(station.id(), now));
        var reservedSlots = new ReservedSlotPlanner(
                charges.stream()
                        .map(SlotBudget.Charge::at)
                        .max(Comparator.naturalOrder())
                        .orElse(null),
                now);
        var times = new ArrayList<Instant>();
        Instant at = now;
        for (DueTransmission due : queue) {
            at = SlotBudget.roomFor(due, station, charges, true, at);
            Instant onAir = at;
            if (station.dialect() == Dialect.TSA) {
                Handover.Booking booking = reservedSlots.next(station, due.slots(), null, at);
                reservedSlots.take(booking);
                onAir = booking.at();
                at = Cadence.later(at, onAir.minus(ReservedSlotPlanner.LONGEST_LEAD));
            }
            times.add(at);
            Instant forgotten = at.minus(SlotBudget.WINDOW);
            charges.removeIf(charge -> charge.at().isBefore(forgotten));
            charges.add(new SlotBudget.Charge(onAir, due.slots(), due.slots()));
        }
        return times;
    }
}
