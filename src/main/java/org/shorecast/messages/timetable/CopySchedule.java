package org.shorecast.messages.timetable;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorecast.nmea.Channel;

/** What has become of the copies of an entry's present generation, and when the next is due. It proves nothing. */
@Embeddable
class CopySchedule {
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
    /** For a cancellation: an hour after its first copy. */
    private @Nullable Instant repeatUntil;

    @Enumerated(EnumType.STRING)
    private @Nullable Channel lastChannel;

    /** For a new generation. What was owed already stays owed from then, or revising often would hide that it is late. */
    void restart(@Nullable Instant firstCopy, Instant owedFrom) {
        called = false;
        doubtful = false;
        spent = false;
        sent = 0;
        refusals = 0;
        repeatUntil = null;
        dueAt = firstCopy;
        owedSince = Cadence.earlier(owedSince, owedFrom);
    }

    void oweNothing() {
        owedSince = null;
    }

    void begin(Channel channel, @Nullable Instant repeatFirstUntil) {
        repeatUntil = sent++ == 0 ? repeatFirstUntil : repeatUntil;
        called = false;
        doubtful = false;
        lastChannel = channel;
    }

    void countAsFirst(Instant repeatFirstUntil) {
        sent = 1;
        repeatUntil = repeatFirstUntil;
    }

    void planNext(@Nullable Instant at) {
        dueAt = at;
    }

    /** The copy that was written at the given time went out, or may have. */
    void wentOut(@Nullable Instant writtenAt, boolean unanswered) {
        refusals = 0;
        lastAt = writtenAt;
        doubtful = unanswered;
    }

    /** Gives how many there have been in a row. */
    int countRefusal() {
        return ++refusals;
    }

    /** The copy that was begun does not count. With null, the next keeps its planned time. */
    void retry(@Nullable Instant at) {
        sent = Math.max(0, sent - 1);
        dueAt = Cadence.earlier(dueAt, at);
    }

    void giveUpOnShip() {
        spent = true;
    }

    /** Nothing more is sent to a ship that has answered, but for a text whose parent has gone out again. */
    void shipAnswered() {
        spent = false;
        refusals = 0;
        dueAt = called ? dueAt : null;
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

    /** The clock was set back by so much. */
    void bringForward(Duration step, Instant opensAt) {
        dueAt = dueAt == null ? null : dueAt.minus(step);
        lastAt = lastAt == null ? null : lastAt.minus(step);
        owedSince = owedSince == null ? null : Cadence.later(owedSince.minus(step), opensAt);
    }

    @Nullable
    Instant lastAt() {
        return lastAt;
    }

    /** Since when ships have had no copy. */
    @Nullable
    Instant gapBegan() {
        return lastAt == null ? owedSince : lastAt;
    }

    boolean isOwedAndUnsent() {
        return sent == 0 && owedSince != null;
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

    boolean keepsBeingRefused() {
        return refusals >= Cadence.QUICK_RETRIES;
    }

    /** Those under way included. */
    int copiesSent() {
        return sent;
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

    @Nullable
    Channel lastChannel() {
        return lastChannel;
    }
}
