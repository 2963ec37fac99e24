package org.shorecast.messages.timetable;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.shorecast.database.Sql;
import org.shorecast.messages.timetable.Turn.Ticket;
import org.shorecast.nmea.Channel;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The timetable as a dispatcher uses it: see what is due, begin a turn, hold it during the write, and settle it. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class Turns {
    private final AiringRepository airings;
    private final FamilyLock lock;
    private final LinkageIds linkageIds;
    private final JdbcClient jdbc;
    private final ApplicationEventPublisher events;

    Turns(
            AiringRepository airings,
            FamilyLock lock,
            LinkageIds linkageIds,
            JdbcClient jdbc,
            ApplicationEventPublisher events) {
        this.airings = airings;
        this.lock = lock;
        this.linkageIds = linkageIds;
        this.jdbc = jdbc;
        this.events = events;
    }

    @Transactional(propagation = Propagation.NEVER)
    public StationTimetable on(String stationId) {
        return new StationTimetable(stationId, airings, jdbc);
    }

    /** False if the turn has lapsed since it was read. */
    public boolean begin(Ticket ticket, Channel channel, Instant now) {
        List<Airing> family = lockedFamily(ticket.familyId());
        Airing airing = find(family, ticket)
                .filter(found -> found.generation() == ticket.generation())
                .filter(found -> found.turn(now)
                        .filter(turn -> !turn.dueAt().isAfter(now))
                        .isPresent())
                .orElse(null);
        if (airing == null) {
            return false;
        }
        airing.begin(channel, now);
        for (Airing other : family) {
            if (Kinship.leads(airing, other)) {
                other.call(now);
            } else if (Kinship.erases(other, airing) && other.target().equals(airing.target())) {
                // A postponed notice has come round again, and replaces whatever its cancellation was for.
                linkageIds.rest(other, now);
                airings.delete(other);
            }
        }
        return true;
    }

    /**
     * Keeps the message from being revised or cancelled until the transaction ends, so that a cancellation can answer
     * only when no copy is on its way to the line. False if that, or its end, has come already.
     */
    public boolean hold(Ticket ticket, Instant now) {
        return !jdbc.sql("""
                        select 1 from airing where id = ? and generation = ? and coalesce(closes_at, 'infinity') > ?
                        for share""")
                .params(ticket.airingId(), ticket.generation(), Sql.time(now))
                .query()
                .listOfRows()
                .isEmpty();
    }

    public void settle(Ticket ticket, boolean cancellation, Instant writtenAt, Result result, Instant now) {
        List<Airing> family = lockedFamily(ticket.familyId());
        Airing airing = find(family, ticket).orElse(null);
        if (airing == null) {
            return;
        }
        boolean reachedNobody = result == Result.REFUSED || result == Result.NOT_WRITTEN;
        if (reachedNobody && !cancellation) {
            airing.unexposed();
        }
        if (airing.generation() != ticket.generation()) {
            return;
        }
        switch (result) {
            case SENT, DOUBTFUL -> airing.wentOut(writtenAt, result == Result.DOUBTFUL, now);
            case DELIVERED ->
                family.stream().filter(other -> Kinship.twins(airing, other)).forEach(twin -> twin.delivered(now));
            case REFUSED -> airing.refused(writtenAt, now);
            case INTERRUPTED, NOT_WRITTEN -> airing.again(now);
        }
        for (Airing other : family) {
            if (reachedNobody && Kinship.leads(airing, other)) {
                other.uncall();
            } else if (!reachedNobody && Kinship.erases(airing, other) && other.isOpen(now)) {
                other.call(now);
                events.publishEvent(new TimetableChanged(other.target().stationId()));
            }
        }
        if (cancellation || airing.target().destination() != null) {
            family.stream().map(Airing::messageId).distinct().forEach(id -> events.publishEvent(new Progressed(id)));
        }
    }

    /** The link is back: what went unanswered before it failed was probably never sent. */
    @Transactional
    public void repeatDoubtful(String stationId, Instant now) {
        for (UUID familyId : airings.doubtfulFamilies(stationId)) {
            onStation(familyId, stationId).forEach(airing -> airing.repeatIfDoubtful(now));
        }
    }

    /** The clock was set back by so much. */
    public void bringForward(String stationId, Duration step) {
        for (UUID familyId : airings.families(stationId)) {
            onStation(familyId, stationId).forEach(airing -> airing.bringForward(step));
        }
    }

    private List<Airing> onStation(UUID familyId, String stationId) {
        return lockedFamily(familyId).stream()
                .filter(airing -> airing.target().stationId().equals(stationId))
                .toList();
    }

    private List<Airing> lockedFamily(UUID familyId) {
        lock.take(familyId);
        return airings.ofFamily(familyId);
    }

    private static Optional<Airing> find(List<Airing> family, Ticket ticket) {
        return family.stream()
                .filter(airing -> airing.id() == ticket.airingId())
                .findFirst();
    }
}
