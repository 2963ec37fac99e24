package org.shorecast.messages.timetable;

import jakarta.persistence.Convert;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Mmsi;
import org.shorecast.nmea.Channel;
import org.shorecast.stations.Station;

/**
 * One part of a message on one station: what the author wants there, what ships hold of it, and when the next copy is due.
 * A part that is withdrawn stays as its own cancellation. Its {@link SendingPolicy} makes the decisions.
 * SQL reads the table too: to lock a row while its copy is written, to see which rows have changed, and in joins.
 */
@Entity
@Table(name = "airing")
class TimetableEntry {
    /** A transponder's retries of an addressed message are over by then. */
    private static final Duration UNDER_WAY = Duration.ofSeconds(45);

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private UUID messageId;
    private UUID familyId;

    @Embedded
    private EntryKey key;

    @Embedded
    private PartToSend part;

    @Convert(converter = Holding.AsJson.class)
    private Holding holding = Holding.NOTHING;

    @Embedded
    private CopySchedule schedule = new CopySchedule();

    private boolean simulated;
    /** False on a simulated station of a message that also has a real one: it then bears on no state and no alarm. */
    private boolean counted;

    private boolean cancelling;
    /** Goes up whenever ships must be told afresh, which outdates every copy that is under way. */
    private int generation;

    private Instant opensAt;
    private @Nullable Instant closesAt;

    protected TimetableEntry() {}

    TimetableEntry(Plan plan, EntryKey key, PartToSend part, Instant now) {
        this.messageId = plan.messageId();
        this.familyId = plan.familyId();
        this.key = key;
        this.part = part;
        this.simulated = plan.isSimulated(key.stationId());
        this.opensAt = now;
        countWithin(plan);
        revise(plan, part, now);
    }

    private SendingPolicy policy() {
        if (cancelling) {
            return CancellationPolicy.INSTANCE;
        } else if (isMark()) {
            return MarkPolicy.INSTANCE;
        }
        SendingPolicy own = isAddressed() ? AddressedPolicy.INSTANCE : BroadcastPolicy.INSTANCE;
        return part.follower() ? new LinkedTextPolicy(own) : own;
    }

    final void countWithin(Plan plan) {
        counted = !simulated || plan.stations().stream().allMatch(Station::simulated);
    }

    final void revise(Plan plan, PartToSend revised, Instant now) {
        part = revised;
        if (cancelling || plan.opensAt().isAfter(now)) {
            schedule.oweNothing();
        }
        cancelling = false;
        opensAt = plan.opensAt();
        closesAt = plan.closesAt();
        sendAfresh(now);
    }

    /** Turns into the cancellation of what it has sent, or starts that again. */
    void cancel(Instant now) {
        if (!cancelling) {
            schedule.oweNothing();
        }
        cancelling = true;
        opensAt = Instant.EPOCH;
        sendAfresh(now);
        closesAt = CancellationPolicy.INSTANCE.closesAt(this, now);
    }

    /** As if it were new. A linked text waits for its parent. */
    final void sendAfresh(Instant now) {
        generation++;
        schedule.restart(part.follower() && !cancelling ? null : now, Cadence.later(now, opensAt));
    }

    /** Empty if no copy is planned before it closes. */
    Optional<DueTransmission> next(Instant now) {
        Instant dueAt = schedule.dueAt();
        if (dueAt == null) {
            return Optional.empty();
        }
        // No wait is longer than the interval: a later time was planned by a clock that has since been set back.
        Duration longestWait = schedule.copiesSent() == 0 && !schedule.isRefused()
                ? Duration.ZERO
                : policy().interval(this).plusMinutes(1);
        Instant due = Cadence.later(dueAt.isAfter(now.plus(longestWait)) ? now : dueAt, opensAt);
        return hasClosed(Cadence.later(now, due))
                ? Optional.empty()
                : Optional.of(copy(due, policy().priority(this, now)));
    }

    DueTransmission copy(Instant due, Priority priority) {
        Integer destination = key.destination();
        return new DueTransmission(
                new Origin.FromMessage(familyId, id, generation, messageId, part.revision(), part.part(), cancelling),
                part.carrier(),
                destination == null ? null : new Mmsi(destination),
                Bits.ofBytes(bytes()),
                due,
                priority,
                schedule.copiesSent() == 0,
                priority == Priority.MET_DEADLINE ? schedule.gapBegan() : null,
                schedule.lastChannel());
    }

    /** A copy is about to be written. The next one is fixed now, so that a crash can neither lose nor rush it. */
    void begin(Channel channel, Instant now) {
        schedule.begin(channel, cancelling ? now.plus(CancellationPolicy.WITHOUT_AN_END) : null);
        if (!cancelling) {
            holding = holding.plusCopy(generation, part, isAddressed() ? now.plus(UNDER_WAY) : null);
        }
        schedule.planNext(policy().nextCopy(this, now));
    }

    /** What became of a copy of this generation, which was written at the given time. */
    void ended(Result result, Instant writtenAt, Instant now) {
        switch (result) {
            case SENT, DELIVERED, DOUBTFUL -> {
                if (result != Result.DOUBTFUL && cancelling && !isAddressed() && schedule.owedSince() != null) {
                    // The copies that the station never answered for may not have gone out, and are not among the
                    // three.
                    schedule.countAsFirst(writtenAt.plus(CancellationPolicy.WITHOUT_AN_END));
                    schedule.planNext(policy().nextCopy(this, writtenAt));
                }
                // A unit that will not send a mark says nothing, so an unanswered one does not end the gap.
                boolean doubtful = result == Result.DOUBTFUL;
                schedule.wentOut(doubtful && isMark() ? schedule.lastAt() : writtenAt, doubtful);
                if (!doubtful && !(cancelling && isAddressed())) {
                    schedule.oweNothing();
                }
                endAttempt(now);
            }
            case REFUSED -> refused(now);
            case INTERRUPTED, NOT_WRITTEN -> schedule.retry(now);
        }
    }

    /** A few quick retries, and then the usual interval. */
    private void refused(Instant now) {
        int refusals = schedule.countRefusal();
        if (refusals <= Cadence.QUICK_RETRIES || policy().outlastsRefusals(this)) {
            schedule.retry(now.plus(Cadence.afterRefusal(refusals)));
        } else if (isAddressed()) {
            // Counts as an attempt, so that a station that never sends ends in "unconfirmed".
            endAttempt(now);
        } else {
            schedule.retry(null);
        }
    }

    /** The pause before the next attempt at a ship counts from the end of this one. */
    private void endAttempt(Instant now) {
        if (isAddressed() && !cancelling && !schedule.isCalled() && schedule.copiesSent() > 0) {
            schedule.planNext(policy().nextCopy(this, now));
            if (schedule.dueAt() == null) {
                schedule.giveUpOnShip();
            }
        }
    }

    /** Changes what ships hold, and with it what is owed. */
    void hold(Holding changed, Instant now) {
        holding = changed;
        if (isProven()) {
            schedule.oweNothing();
            if (isAddressed()) {
                schedule.shipAnswered();
            }
        }
        if (cancelling) {
            closesAt = CancellationPolicy.INSTANCE.closesAt(this, now);
        }
    }

    /**
     * What a cancellation has to take back. A proven broadcast may still have been missed by some ship, so there it is
     * everything that was ever given.
     */
    List<Holding.Version> toCancel() {
        return isAddressed() ? holding.notReplaced() : holding.given();
    }

    boolean mayBeShown(Instant now) {
        return toCancel().stream().anyMatch(version -> version.outlasts(now));
    }

    /** From when it is late with what it owes; null while it owes nothing that time could make late. */
    @Nullable
    Instant lateAt(Instant now) {
        if (!counted || hasClosed(now) || (cancelling && !mayBeShown(now))) {
            return null;
        }
        boolean failed = schedule.keepsBeingRefused() || (schedule.isSpent() && holding.mayHoldOtherThan(part, now));
        return failed ? now : policy().lateAt(this);
    }

    boolean isLate(Instant now) {
        Instant lateAt = lateAt(now);
        return lateAt != null && !lateAt.isAfter(now);
    }

    double load() {
        return policy().load(this);
    }

    int slots() {
        return part.carrier().slots(bytes().length * 8);
    }

    private byte[] bytes() {
        return cancelling ? Objects.requireNonNull(part.cancellation()) : part.payload();
    }

    /** Whether what it sends now is known to have gone out. */
    boolean isProven() {
        return holding.proves(generation);
    }

    boolean isProvenThrough(String stationId) {
        return isProven() && Objects.requireNonNull(holding.proof()).station().equals(stationId);
    }

    /** No copy of this revision has gone out or is under way. */
    boolean isNew() {
        return schedule.isOwedAndUnsent() && !Objects.equals(holding.provenRevision(), part.revision());
    }

    /** A linked text that cannot go out until its parent does. */
    boolean waitsForParent() {
        return part.follower() && !cancelling && schedule.dueAt() == null && schedule.copiesSent() == 0 && !isProven();
    }

    /** Nothing more will go out, unless the message is changed. */
    boolean isAtRest(Instant now) {
        return !cancelling && (hasClosed(now) || (isAddressed() && schedule.dueAt() == null));
    }

    boolean isMark() {
        return part.carrier() == Carrier.AID_TO_NAVIGATION;
    }

    boolean isAddressed() {
        return key.destination() != null;
    }

    boolean isOpen(Instant now) {
        return !opensAt.isAfter(now) && !hasClosed(now);
    }

    boolean hasClosed(Instant now) {
        return closesAt != null && !now.isBefore(closesAt);
    }

    boolean isCancelling() {
        return cancelling;
    }

    boolean isSimulated() {
        return simulated;
    }

    boolean isCounted() {
        return counted;
    }

    long id() {
        return id;
    }

    int generation() {
        return generation;
    }

    UUID messageId() {
        return messageId;
    }

    String stationId() {
        return key.stationId();
    }

    EntryKey key() {
        return key;
    }

    PartToSend part() {
        return part;
    }

    Holding holding() {
        return holding;
    }

    Instant opensAt() {
        return opensAt;
    }

    @Nullable
    Instant closesAt() {
        return closesAt;
    }

    CopySchedule schedule() {
        return schedule;
    }
}
