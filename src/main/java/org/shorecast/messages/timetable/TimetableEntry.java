package org.shorecast.messages.timetable;

import jakarta.persistence.Convert;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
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
import org.shorecast.ais.Mmsi;
import org.shorecast.nmea.Channel;
import org.shorecast.stations.Station;

/**
 * One part of a message on one station: what the author wants there, what ships hold of it, and when the next copy is due.
 * A part that is withdrawn stays as its own cancellation. Its {@link SendingPolicy} makes the decisions.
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

    @Enumerated(EnumType.STRING)
    private @Nullable Channel lastChannel;

    private boolean simulated;
    /** False on a simulated station of a message that also has a real one: it then bears on no state and no alarm. */
    private boolean counted;

    private boolean cancelling;
    /** Goes up whenever ships must be told afresh, which outdates every copy that is under way. */
    private int generation;

    private Instant opensAt;
    private @Nullable Instant closesAt;
    private @Nullable Instant dueAt;
    /** Set until the station says that this generation went out; for an addressed cancellation, until the ship does. */
    private @Nullable Instant owedSince;
    /** A linked text whose parent has gone out since it last did. */
    private boolean called;
    /** The station said nothing of the last copy. */
    private boolean doubtful;
    /** Every attempt to reach the ship is over. */
    private boolean spent;

    private int sent;
    private int refusals;
    private @Nullable Instant lastAt;
    private @Nullable Instant repeatUntil;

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
        }
        SendingPolicy own = isAddressed() ? AddressedPolicy.INSTANCE : BroadcastPolicy.INSTANCE;
        return part.follower() ? new LinkedTextPolicy(own) : own;
    }

    final void countWithin(Plan plan) {
        counted = !simulated || plan.stations().stream().allMatch(Station::simulated);
    }

    final void revise(Plan plan, PartToSend revised, Instant now) {
        part = revised;
        owedSince = cancelling || plan.opensAt().isAfter(now) ? null : owedSince;
        cancelling = false;
        opensAt = plan.opensAt();
        closesAt = plan.closesAt();
        sendAfresh(now);
    }

    /** Turns into the cancellation of what it has sent. */
    void cancel(Instant now) {
        cancelling = true;
        opensAt = Instant.EPOCH;
        owedSince = null;
        sendAfresh(now);
        closesAt = CancellationPolicy.INSTANCE.closesAt(this, now);
    }

    /** As if it were new. A linked text waits for its parent. What was already late stays late. */
    final void sendAfresh(Instant now) {
        generation++;
        called = false;
        doubtful = false;
        spent = false;
        sent = 0;
        refusals = 0;
        repeatUntil = null;
        dueAt = part.follower() && !cancelling ? null : now;
        owedSince = Cadence.earlier(owedSince, Cadence.later(now, opensAt));
    }

    /** Empty if no copy is planned before it closes. */
    Optional<DueTransmission> next(Instant now) {
        if (dueAt == null) {
            return Optional.empty();
        }
        // No wait is longer than the interval: a later time was planned by a clock that has since been set back.
        Duration longestWait = sent == 0 && refusals == 0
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
                sent == 0,
                priority == Priority.MET_DEADLINE ? gapBegan() : null,
                lastChannel);
    }

    /** A copy is about to be written. The next one is fixed now, so that a crash can neither lose nor rush it. */
    void begin(Channel channel, Instant now) {
        sent++;
        called = false;
        doubtful = false;
        lastChannel = channel;
        if (!cancelling) {
            holding = holding.plusCopy(generation, part, isAddressed() ? now.plus(UNDER_WAY) : null);
        } else if (sent == 1) {
            repeatUntil = now.plus(CancellationPolicy.WITHOUT_AN_END);
        }
        dueAt = policy().nextCopy(this, now);
    }

    /** What became of a copy of this generation, which was written at the given time. */
    void ended(Result result, Instant writtenAt, Instant now) {
        switch (result) {
            case SENT, DELIVERED, DOUBTFUL -> {
                refusals = 0;
                lastAt = writtenAt;
                doubtful = result == Result.DOUBTFUL;
                owedSince = doubtful || (cancelling && isAddressed()) ? owedSince : null;
                endAttempt(now);
            }
            case REFUSED -> refused(now);
            case INTERRUPTED, NOT_WRITTEN -> retry(now);
        }
    }

    /** A few quick retries, and then the usual interval. */
    private void refused(Instant now) {
        refusals++;
        if (refusals <= Cadence.QUICK_RETRIES || policy().outlastsRefusals(this)) {
            retry(now.plus(Cadence.afterRefusal(refusals)));
        } else if (isAddressed()) {
            // Counts as an attempt, so that a station that never sends ends in "unconfirmed".
            endAttempt(now);
        } else {
            sent = Math.max(0, sent - 1);
        }
    }

    /** The pause before the next attempt at a ship counts from the end of this one. */
    private void endAttempt(Instant now) {
        if (isAddressed() && !cancelling && !called && sent > 0) {
            dueAt = policy().nextCopy(this, now);
            spent = dueAt == null && !isProven();
        }
    }

    /** The copy that was begun does not count. */
    private void retry(Instant at) {
        if (!isAddressed() || !isProven()) {
            sent = Math.max(0, sent - 1);
            dueAt = Cadence.earlier(dueAt, at);
        }
    }

    /** Changes what ships hold, and with it what is owed. */
    void hold(Holding changed, Instant now) {
        holding = changed;
        if (isProven()) {
            owedSince = null;
            spent = false;
            if (isAddressed()) {
                refusals = 0;
                dueAt = called ? dueAt : null;
            }
        }
        if (cancelling) {
            closesAt = CancellationPolicy.INSTANCE.closesAt(this, now);
        }
    }

    /** A linked text's parent is going out. */
    void call(Instant now) {
        dueAt = now;
        called = true;
        spent = false;
        sent = 0;
    }

    void uncall() {
        if (called) {
            called = false;
            dueAt = null;
        }
    }

    void repeatIfDoubtful(Instant now) {
        if (doubtful && dueAt != null) {
            dueAt = Cadence.earlier(dueAt, now);
        }
    }

    void bringForward(Duration step) {
        dueAt = dueAt == null ? null : dueAt.minus(step);
        lastAt = lastAt == null ? null : lastAt.minus(step);
        owedSince = owedSince == null ? null : Cadence.later(owedSince.minus(step), opensAt);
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
        boolean failed = refusals >= Cadence.QUICK_RETRIES || (spent && holding.mayHoldOtherThan(part, now));
        return failed ? now : policy().lateAt(this);
    }

    boolean isLate(Instant now) {
        Instant lateAt = lateAt(now);
        return lateAt != null && !lateAt.isAfter(now);
    }

    /** Since when ships have had no copy. */
    @Nullable
    Instant gapBegan() {
        return lastAt == null ? owedSince : lastAt;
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
        return isOwedAndUnsent() && !Objects.equals(holding.provenRevision(), part.revision());
    }

    boolean isOwedAndUnsent() {
        return sent == 0 && owedSince != null;
    }

    /** A linked text that cannot go out until its parent does. */
    boolean waitsForParent() {
        return part.follower() && !cancelling && dueAt == null && sent == 0 && !isProven();
    }

    /** Nothing more will go out, unless the message is changed. */
    boolean isAtRest(Instant now) {
        return !cancelling && (hasClosed(now) || (isAddressed() && dueAt == null));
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

    boolean isCalled() {
        return called;
    }

    boolean isSpent() {
        return spent;
    }

    boolean isDoubtful() {
        return doubtful;
    }

    boolean isRefused() {
        return refusals > 0;
    }

    boolean isSimulated() {
        return simulated;
    }

    boolean isCounted() {
        return counted;
    }

    /** Of this generation, those under way included. */
    int copiesSent() {
        return sent;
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

    @Nullable
    Instant dueAt() {
        return dueAt;
    }

    @Nullable
    Instant owedSince() {
        return owedSince;
    }

    @Nullable
    Instant repeatUntil() {
        return repeatUntil;
    }
}
