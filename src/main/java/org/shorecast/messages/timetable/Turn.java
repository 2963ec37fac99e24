package org.shorecast.messages.timetable;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Mmsi;
import org.shorecast.nmea.Channel;

/** The next copy of one part, or of its cancellation, that a station has to send. */
public record Turn(
        Ticket ticket,
        UUID messageId,
        int revision,
        int part,
        boolean cancellation,
        Carrier carrier,
        @Nullable Mmsi destination,
        Bits payload,
        Instant dueAt,
        Priority priority,
        boolean first,
        @Nullable Channel lastChannel) {

    /** Names a turn. It lapses when the message is revised or cancelled, which starts a new generation. */
    public record Ticket(UUID familyId, long airingId, int generation) {}
}
