package org.shorecast.messages.timetable;

import java.time.Duration;
import java.time.Instant;
import org.shorecast.nmea.Channel;
import org.springframework.stereotype.Service;

/** @deprecated use {@link DueTransmissions} */
@Deprecated
@Service
public class Turns {
    private final DueTransmissions due;

    Turns(DueTransmissions due) {
        this.due = due;
    }

    public StationTimetable on(String stationId) {
        return due.on(stationId);
    }

    public boolean begin(Turn.Ticket ticket, Channel channel, Instant now) {
        return due.begin(copy(ticket, false), channel, now);
    }

    public boolean hold(Turn.Ticket ticket, Instant now) {
        return due.hold(copy(ticket, false), now);
    }

    public void settle(Turn.Ticket ticket, boolean cancellation, Instant writtenAt, Result result, Instant now) {
        due.settle(copy(ticket, cancellation), writtenAt, result, result == Result.DELIVERED, now);
    }

    public void repeatDoubtful(String stationId, Instant now) {
        due.repeatDoubtful(stationId, now);
    }

    public void bringForward(String stationId, Duration step) {
        due.bringForward(stationId, step);
    }

    /** A ticket names no message, revision or part. Those are for the record, and the timetable does not read them. */
    private static Origin.FromMessage copy(Turn.Ticket ticket, boolean cancellation) {
        return new Origin.FromMessage(
                ticket.familyId(), ticket.airingId(), ticket.generation(), ticket.familyId(), 0, 0, cancellation);
    }
}
