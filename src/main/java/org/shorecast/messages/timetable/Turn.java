package org.shorecast.messages.timetable;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Mmsi;
import org.shorecast.nmea.Channel;

/** @deprecated use {@link DueTransmission} */
@Deprecated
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

    /** @deprecated use {@link Origin.FromMessage} */
    @Deprecated
    public record Ticket(UUID familyId, long airingId, int generation) {}

    static Turn of(DueTransmission due) {
        var copy = (Origin.FromMessage) due.origin();
        return new Turn(
                new Ticket(copy.familyId(), copy.entryId(), copy.generation()),
                copy.messageId(),
                copy.revision(),
                copy.part(),
                copy.cancellation(),
                due.carrier(),
                due.destination(),
                due.payload(),
                due.dueAt(),
                due.priority(),
                due.first(),
                due.lastChannel());
    }
}
