package org.shorecast.dispatch;

import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Mmsi;
import org.shorecast.messages.timetable.Priority;
import org.shorecast.messages.timetable.Turn;
import org.shorecast.nmea.Channel;

/** A payload that is due on a station, from a message or from a site. */
record Errand(
        Origin origin,
        Carrier carrier,
        @Nullable Mmsi destination,
        Bits payload,
        Instant dueAt,
        Priority priority,
        boolean first,
        @Nullable Channel lastChannel) {

    /** Within a priority, what ships have never had goes before what they have; then what has waited longest. */
    static final Comparator<Errand> ORDER = Comparator.comparing(Errand::priority)
            .thenComparing(errand -> !errand.first())
            .thenComparing(Errand::dueAt);

    static Errand of(Turn turn) {
        return new Errand(
                new Origin.FromMessage(
                        turn.ticket(), turn.messageId(), turn.revision(), turn.part(), turn.cancellation()),
                turn.carrier(),
                turn.destination(),
                turn.payload(),
                turn.dueAt(),
                turn.priority(),
                turn.first(),
                turn.lastChannel());
    }

    int slots() {
        return carrier.slots(payload.length());
    }
}
