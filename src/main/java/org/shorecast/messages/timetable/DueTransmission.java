package org.shorecast.messages.timetable;

import java.time.Instant;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Mmsi;
import org.shorecast.nmea.Channel;

/**
 * The next copy that a station has to send of one part, from a message or from a site.
 *
 * @param gapBegan for met/hydro near its deadline: since when ships have had no report
 */
public record DueTransmission(
        Origin origin,
        Carrier carrier,
        @Nullable Mmsi destination,
        Bits payload,
        Instant dueAt,
        Priority priority,
        boolean first,
        @Nullable Instant gapBegan,
        @Nullable Channel lastChannel) {

    /** Within a priority: the nearest deadline, then what ships have never had, then what has waited longest. */
    public static final Comparator<DueTransmission> ORDER = Comparator.comparing(DueTransmission::priority)
            .thenComparing(due -> Objects.requireNonNullElse(due.gapBegan(), Instant.MAX))
            .thenComparing(due -> !due.first())
            .thenComparing(DueTransmission::dueAt);

    public int slots() {
        return carrier.slots(payload.length());
    }
}
