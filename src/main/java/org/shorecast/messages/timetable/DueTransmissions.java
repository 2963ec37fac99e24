package org.shorecast.messages.timetable;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.database.Sql;
import org.shorecast.nmea.Channel;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The timetable as a dispatcher uses it: see what is due, begin a copy, hold it during the write, and settle it. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class DueTransmissions {
    private final TimetableRepository entries;
    private final FamilyLock lock;
    private final JdbcClient jdbc;
    private final ApplicationEventPublisher events;

    DueTransmissions(TimetableRepository entries, FamilyLock lock, JdbcClient jdbc, ApplicationEventPublisher events) {
        this.entries = entries;
        this.lock = lock;
        this.jdbc = jdbc;
        this.events = events;
    }

    @Transactional(propagation = Propagation.NEVER)
    public StationTimetable on(String stationId) {
        return new StationTimetable(stationId, entries, jdbc);
    }

    /** False if the copy has lapsed since it was read. */
    public boolean begin(Origin.FromMessage copy, Channel channel, Instant now) {
        Family family = locked(copy.familyId());
        TimetableEntry entry = family.find(copy.entryId())
                .filter(found -> found.generation() == copy.generation())
                .filter(found ->
                        found.next(now).filter(due -> !due.dueAt().isAfter(now)).isPresent())
                .orElse(null);
        if (entry == null) {
            return false;
        }
        if (!entry.isCancelling()) {
            // A postponed notice has come round again, and replaces whatever its cancellation was for.
            for (TimetableEntry cancellation :
                    family.matching(other -> other.isCancelling() && other.key().equals(entry.key()))) {
                entry.hold(entry.holding().after(cancellation.holding()), now);
                entries.delete(cancellation);
            }
        }
        entry.begin(channel, now);
        family.textsOf(entry).forEach(text -> text.schedule().call(now));
        return true;
    }

    /**
     * Keeps the message from being revised or cancelled until the transaction ends, so that a cancellation can answer
     * only when no copy is on its way to the line. False if that, or its end, has come already.
     */
    public boolean hold(Origin.FromMessage copy, Instant now) {
        return !jdbc.sql("""
                        select 1 from airing where id = ? and generation = ? and coalesce(closes_at, 'infinity') > ?
                        for share""")
                .params(copy.entryId(), copy.generation(), Sql.time(now))
                .query()
                .listOfRows()
                .isEmpty();
    }

    /**
     * Takes in what has become known of a copy.
     *
     * @param result null for evidence that comes after the copy has been settled
     * @param proven whether the copy has just been shown to be transmitted, or if addressed, acknowledged
     */
    public void settle(
            Origin.FromMessage copy, Instant writtenAt, @Nullable Result result, boolean proven, Instant now) {
        Family family = locked(copy.familyId());
        TimetableEntry entry = family.find(copy.entryId()).orElse(null);
        boolean reachedNobody = reachedNobody(result);
        boolean current = entry != null && entry.generation() == copy.generation();
        boolean routine = current && isRoutine(Objects.requireNonNull(entry), now);
        if (entry != null) {
            if (current && result != null) {
                entry.ended(result, writtenAt, now);
                if (reachedNobody) {
                    family.textsOf(entry).forEach(text -> text.schedule().uncall());
                }
            }
            takeEvidence(family, entry, copy, result, proven, now);
        }
        if (copy.cancellation() && result != null && !reachedNobody) {
            sendErasedAfresh(family, current ? entry : null, now);
        }

        if (entry != null && entry.isAddressed()) {
            family.releaseWaitingTexts(now).forEach(station -> events.publishEvent(new TimetableChanged(station)));
        }
        if (!routine || reachedNobody) {
            announce(family);
        }
    }

    private static boolean reachedNobody(@Nullable Result result) {
        return result == Result.REFUSED || result == Result.NOT_WRITTEN;
    }

    private static void takeEvidence(
            Family family,
            TimetableEntry entry,
            Origin.FromMessage copy,
            @Nullable Result result,
            boolean proven,
            Instant now) {
        boolean original = result != null && !copy.cancellation();
        entry.hold(
                original ? entry.holding().copyEnded(copy.generation(), reachedNobody(result)) : entry.holding(), now);
        if (proven) {
            family.prove(entry, copy.generation(), copy.cancellation(), now);
        }
    }

    /** @param cancellation null if it has been given up or overtaken meanwhile, and may have erased any part */
    private void sendErasedAfresh(Family family, @Nullable TimetableEntry cancellation, Instant now) {
        List<TimetableEntry> erased = cancellation == null
                ? family.matching(live -> !live.isCancelling() && live.part().cancellation() != null)
                : family.erasedBy(cancellation);
        List<TimetableEntry> lost = erased.stream()
                .filter(live -> live.isOpen(now))
                .flatMap(live -> family.lostWith(live).stream())
                .distinct()
                .toList();
        for (TimetableEntry live : lost) {
            live.sendAfresh(now);
            events.publishEvent(new TimetableChanged(live.stationId()));
        }
    }

    /** A repeat of a broadcast changes no state and no alarm, and saves the review. */
    private static boolean isRoutine(TimetableEntry entry, Instant now) {
        return !entry.isCancelling()
                && !entry.isAddressed()
                && entry.schedule().owedSince() == null
                && !entry.isLate(now);
    }

    /** The link is back: what went unanswered before it failed was probably never sent. */
    @Transactional
    public void repeatDoubtful(String stationId, Instant now) {
        for (UUID familyId : entries.doubtfulFamilies(stationId)) {
            locked(familyId)
                    .matching(on -> on.stationId().equals(stationId))
                    .forEach(on -> on.schedule().repeatIfDoubtful(now));
        }
    }

    /** The clock was set back by so much. */
    public void bringForward(String stationId, Duration step) {
        for (UUID familyId : entries.families(stationId)) {
            Family family = locked(familyId);
            family.matching(on -> on.stationId().equals(stationId))
                    .forEach(on -> on.schedule().bringForward(step, on.opensAt()));
            announce(family);
        }
    }

    private void announce(Family family) {
        family.entries().stream()
                .map(TimetableEntry::messageId)
                .distinct()
                .forEach(id -> events.publishEvent(new Progressed(id)));
    }

    private Family locked(UUID familyId) {
        lock.take(familyId);
        return new Family(entries.ofFamily(familyId));
    }
}
