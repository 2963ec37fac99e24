package org.shorecast.messages.timetable;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Mmsi;
import org.shorecast.nmea.Channel;

/** One part of a message on one station: first its copies and, if it is withdrawn, then its cancellation. */
@Entity
class Airing {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private UUID messageId;
    private UUID familyId;

    @Embedded
    private Target target;

    @Embedded
    private Cargo cargo;

    @Embedded
    private Exposure exposure = Exposure.NONE;

    @Enumerated(EnumType.STRING)
    private Delivery delivery = Delivery.PENDING;

    @Enumerated(EnumType.STRING)
    private @Nullable Channel lastChannel;

    private boolean cancelling;
    private int generation;
    private Instant opensAt;
    private @Nullable Instant closesAt;
    private @Nullable Instant dueAt;
    /** A follower whose parent has gone out since it last did. */
    private boolean called;

    private boolean doubtful;
    private int sent;
    private int refusals;
    private @Nullable Instant lastAt;
    private @Nullable Instant repeatUntil;

    protected Airing() {}

    Airing(Plan plan, Target target, Cargo cargo, Exposure exposure, Instant now) {
        this.messageId = plan.messageId();
        this.familyId = plan.familyId();
        this.target = target;
        this.exposure = exposure;
        this.cargo = cargo;
        this.opensAt = now;
        carry(plan, cargo, now);
    }

    /** Starts again with a new revision. A follower waits to be called. */
    final void carry(Plan plan, Cargo revised, Instant now) {
        cargo = revised;
        restart(plan.opensAt(), plan.closesAt());
        dueAt = revised.follower() ? null : now;
    }

    /** Turns into the cancellation of what it has sent; false where ships have nothing that could be cancelled. */
    boolean cancel(Instant now) {
        if (!exposure.any() || cargo.cancellation() == null) {
            return false;
        }
        cancelling = true;
        // An open-ended notice stays on displays, so its cancellation stays owed however long the link is down.
        Instant lapses = Cadence.later(now, exposure.latestEnd()).plus(Cadence.OPEN_ENDED_CANCELLATION);
        restart(Instant.EPOCH, exposure.openEnded() ? null : lapses);
        dueAt = now;
        return true;
    }

    private void restart(Instant opens, @Nullable Instant closes) {
        generation++;
        opensAt = opens;
        closesAt = closes;
        delivery = Delivery.PENDING;
        called = false;
        doubtful = false;
        sent = 0;
        refusals = 0;
    }

    Optional<Turn> turn(Instant now) {
        Instant due = due(now);
        if (due == null || hasClosed(Cadence.later(now, due))) {
            return Optional.empty();
        }
        Integer destination = target.destination();
        return Optional.of(new Turn(
                new Turn.Ticket(familyId, id, generation),
                messageId,
                cargo.revision(),
                cargo.part(),
                cancelling,
                cargo.carrier(),
                destination == null ? null : new Mmsi(destination),
                Bits.ofBytes(bytes()),
                due,
                priority(now),
                sent == 0 || called,
                lastChannel));
    }

    /** No wait is longer than the interval: a later time was planned by a clock that has since been set back. */
    private @Nullable Instant due(Instant now) {
        if (dueAt == null) {
            return null;
        }
        Duration longestWait =
                sent == 0 && refusals == 0 ? Duration.ZERO : cargo.every().plus(Cadence.PROMPT_CANCELLATION_GAP);
        return Cadence.later(dueAt.isAfter(now.plus(longestWait)) ? now : dueAt, opensAt);
    }

    void bringForward(Duration step) {
        dueAt = dueAt == null ? null : dueAt.minus(step);
        lastAt = lastAt == null ? null : lastAt.minus(step);
    }

    private Priority priority(Instant now) {
        if (cancelling) {
            // Later copies queue as repeats: a day of them must not keep a new notice off a full link.
            return sent < Cadence.PROMPT_CANCELLATIONS ? Priority.CANCELLATION : Priority.REPEAT;
        } else if (cargo.distress()) {
            return Priority.DISTRESS;
        } else if (cargo.metHydro() && Cadence.nearMetDeadline(lastAt, now)) {
            return Priority.MET_DEADLINE;
        } else if (called) {
            return Priority.LINKED_TEXT;
        } else if (addressed()) {
            return Priority.ADDRESSED;
        }
        return sent == 0 ? Priority.NEW : Priority.REPEAT;
    }

    /** A copy is about to be written. The next one is fixed now, so that a crash can neither lose nor rush it. */
    void begin(Channel channel, Instant now) {
        sent++;
        called = false;
        doubtful = false;
        lastChannel = channel;
        if (cancelling) {
            dueAt = nextCancellation(now);
            return;
        }
        exposure = exposure.plusCopy(cargo.endsAt());
        if (addressed()) {
            dueAt = nextAttempt(now);
        } else {
            dueAt = cargo.repeats() ? now.plus(interval()) : null;
        }
    }

    private @Nullable Instant nextCancellation(Instant now) {
        if (repeatUntil == null) {
            repeatUntil = Cadence.later(
                    exposure.openEnded() ? now.plus(Cadence.OPEN_ENDED_CANCELLATION) : now, exposure.latestEnd());
        }
        if (sent < Cadence.PROMPT_CANCELLATIONS) {
            return now.plus(Cadence.PROMPT_CANCELLATION_GAP);
        }
        Instant next = now.plus(cargo.every());
        return next.isBefore(repeatUntil) ? next : null;
    }

    private @Nullable Instant nextAttempt(Instant now) {
        return sent < Cadence.ADDRESSED_ATTEMPTS ? now.plus(Cadence.afterAttempt(sent, cargo.every())) : null;
    }

    /** The copy written at the given time went out, or may have. */
    void wentOut(Instant writtenAt, boolean unproven, Instant now) {
        refusals = 0;
        lastAt = writtenAt;
        doubtful = unproven;
        if (cancelling && sent >= Cadence.PROMPT_CANCELLATIONS) {
            closesAt = dueAt == null ? now : repeatUntil;
        } else if (!cancelling && addressed() && delivery == Delivery.PENDING && !called) {
            dueAt = nextAttempt(now);
            delivery = dueAt == null ? Delivery.UNCONFIRMED : Delivery.PENDING;
        }
    }

    void delivered(Instant now) {
        delivery = Delivery.DELIVERED;
        dueAt = null;
        if (cancelling) {
            closesAt = now;
        }
    }

    /** A few quick retries, then the usual interval; but what must not wait goes on being tried every minute. */
    void refused(Instant writtenAt, Instant now) {
        refusals++;
        boolean pressing = cancelling || cargo.distress() || cargo.metHydro();
        if (addressed() && !cancelling && refusals > Cadence.QUICK_RETRIES) {
            // Counts as an attempt, so that a station that never sends ends in "unconfirmed".
            wentOut(writtenAt, false, now);
        } else if (pressing || refusals <= Cadence.QUICK_RETRIES) {
            again(now.plus(Cadence.afterRefusal(refusals)));
        } else {
            sent = Math.max(0, sent - 1);
        }
    }

    /** The copy that was begun does not count. */
    void again(Instant at) {
        if (delivery == Delivery.PENDING) {
            sent = Math.max(0, sent - 1);
            dueAt = Cadence.earlier(dueAt, at);
            repeatUntil = sent == 0 ? null : repeatUntil;
        }
    }

    /** The copy that was begun certainly reached nobody. */
    void unexposed() {
        exposure = exposure.minusCopy();
    }

    /** Goes out once more, as if it were new. */
    void call(Instant now) {
        dueAt = now;
        called = cargo.follower();
        delivery = Delivery.PENDING;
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

    /** Slots a minute that its repeats ask for. */
    double load() {
        return addressed() ? 0 : slots() * 60_000.0 / interval().toMillis();
    }

    private Duration interval() {
        return cargo.metHydro() ? Cadence.metInterval(cargo.every()) : cargo.every();
    }

    int slots() {
        return cargo.carrier().slots(bytes().length * 8);
    }

    private byte[] bytes() {
        return cancelling ? requireNonNull(cargo.cancellation()) : cargo.payload();
    }

    boolean addressed() {
        return target.destination() != null;
    }

    boolean isOpen(Instant now) {
        return !opensAt.isAfter(now) && !hasClosed(now);
    }

    boolean hasClosed(Instant now) {
        return closesAt != null && !now.isBefore(closesAt);
    }

    /** False for a follower that has never been called, which cannot go out by itself. */
    boolean isBeingTried() {
        return delivery == Delivery.PENDING && (dueAt != null || sent > 0);
    }

    boolean hasGoneOut() {
        return sent > 0;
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

    Target target() {
        return target;
    }

    Cargo cargo() {
        return cargo;
    }

    Exposure exposure() {
        return exposure;
    }

    Delivery delivery() {
        return delivery;
    }

    boolean cancelling() {
        return cancelling;
    }

    @Nullable
    Instant closesAt() {
        return closesAt;
    }
}
