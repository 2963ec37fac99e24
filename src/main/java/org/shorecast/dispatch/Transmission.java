package org.shorecast.dispatch;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Envelope;
import org.shorecast.messages.Outcome;
import org.shorecast.messages.timetable.Cadence;
import org.shorecast.messages.timetable.Origin;
import org.shorecast.messages.timetable.Result;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.Inbound.Abk;
import org.shorecast.stations.Dialect;
import org.shorecast.stations.Station;

/**
 * One transmission, from the moment that it is recorded until the station has had its say. Each piece of evidence
 * returns what it means for the next copy, or null if it settles nothing.
 */
final class Transmission {
    /** A station starts to send within this time of a request, and waits as long for each acknowledgement. */
    static final Duration STATION_DELAY = Duration.ofSeconds(4);

    private final long id;
    private final Origin origin;
    private final Envelope message;
    private final int requestId;
    private final Channel channel;
    private final Instant at;
    private Status status;
    private int echoes;
    private boolean linkFailed;

    /**
     * The part that changes, and is stored again when it does.
     *
     * @param deadline null once the request is closed
     * @param charged slots taken from the budget, for the minute after {@code chargedAt}
     */
    record Status(
            Outcome outcome,
            Instant outcomeAt,
            @Nullable String detail,
            @Nullable Instant deadline,
            int charged,
            Instant chargedAt) {}

    Transmission(long id, Origin origin, Envelope message, int requestId, Channel channel, Instant at, Status status) {
        this.id = id;
        this.origin = origin;
        this.message = message;
        this.requestId = requestId;
        this.channel = channel;
        this.at = at;
        this.status = status;
    }

    /** Before the write. Should the process die now, "unknown" is the truth. An ABM's retries are set aside. */
    static Status recorded(Station station, Envelope message, Instant now, Instant onAirFrom) {
        boolean addressed = message.carrier().addressed();
        Duration broadcastWait = station.expectAck() ? station.broadcastAckTimeout() : STATION_DELAY;
        int copies = copiesOnAir(station, message.carrier());
        return new Status(
                Outcome.UNKNOWN,
                now,
                "recorded; its writing was never confirmed",
                onAirFrom.plus(addressed ? station.addressedAckTimeout() : broadcastWait),
                message.slots() * copies,
                onAirFrom.plus(STATION_DELAY.multipliedBy(2L * copies - 1)));
    }

    /** How often one request can go on the air. Only with an ABM does the transponder retry by itself. */
    static int copiesOnAir(Station station, Carrier carrier) {
        return carrier.addressed() && station.dialect() == Dialect.BBM ? Cadence.COPIES_OF_AN_ABM : 1;
    }

    void written(Instant now) {
        note(Outcome.WRITTEN, now, null);
    }

    @Nullable
    Result writeFailed(String reason, Instant now) {
        note(Outcome.UNKNOWN, now, "the link failed during the write: " + reason);
        return close(Result.INTERRUPTED);
    }

    void linkFailed() {
        linkFailed = true;
    }

    /** The station reported the message as its own transmission (VDO). */
    @Nullable
    Result echoed(Station station, Instant now) {
        echoes++;
        if (isUnproven()) {
            note(Outcome.TRANSMITTED, now, null);
        }
        if (isAddressed()) {
            return null;
        }
        charge(1, now);
        // A BBM stays open for its ABK, which frees the ID.
        return station.dialectFor(message.carrier()) == Dialect.BBM && station.expectAck() ? null : close(Result.SENT);
    }

    /** The ship's Message 7 was heard. */
    @Nullable
    Result acknowledged(Station station, Instant now) {
        Result result = deliver(now);
        if (station.dialect() != Dialect.BBM || !station.expectAck()) {
            close(Result.DELIVERED);
        }
        return result;
    }

    @Nullable
    Result answered(int abkType, Instant now) {
        return switch (abkType) {
            case Abk.ACKNOWLEDGED -> {
                Result result = deliver(now);
                close(Result.DELIVERED);
                yield result;
            }
            case Abk.ACKNOWLEDGED_LATE -> deliver(now);
            case Abk.UNACKNOWLEDGED -> {
                charge(Math.max(echoes, Cadence.COPIES_OF_AN_ABM), now);
                yield conclude(Outcome.UNACKNOWLEDGED, now);
            }
            case Abk.TRANSMITTED -> {
                charge(Math.max(1, echoes), echoes > 0 && !isAddressed() ? status.chargedAt() : now);
                yield conclude(Outcome.TRANSMITTED, now);
            }
            case Abk.REFUSED -> refused(now);
            default -> null;
        };
    }

    private @Nullable Result refused(Instant now) {
        if (!isUnproven()) {
            return close(Result.SENT);
        }
        // Still charged: a station that refuses for its own quota is not asked any faster for it.
        charge(1, now);
        note(Outcome.REFUSED, now, "the station did not send it, and gives no reason");
        return close(Result.REFUSED);
    }

    @Nullable
    Result timedOut(Station station, Instant now) {
        if (status.outcome() == Outcome.TRANSMITTED && isAddressed() && station.dialect() != Dialect.BBM) {
            return conclude(Outcome.UNACKNOWLEDGED, now);
        }
        if (!isUnproven() || (status.outcome() == Outcome.WRITTEN && !station.expectAck() && !linkFailed)) {
            return close(Result.SENT);
        }
        if (status.outcome() == Outcome.UNKNOWN) {
            return close(Result.INTERRUPTED);
        }
        note(Outcome.UNKNOWN, now, linkFailed ? "the link failed before an answer" : "the station did not answer");
        return close(linkFailed ? Result.INTERRUPTED : Result.DOUBTFUL);
    }

    private @Nullable Result deliver(Instant now) {
        if (!isAddressed() || status.outcome() == Outcome.ACKNOWLEDGED) {
            return null;
        }
        if (isOpen()) {
            // A unit that reports no VDO may have retried unseen.
            long possible = 1 + Duration.between(at, now).dividedBy(STATION_DELAY);
            charge(echoes > 0 ? echoes : (int) Math.min(possible, status.charged() / message.slots()), now);
        }
        note(Outcome.ACKNOWLEDGED, now, null);
        return Result.DELIVERED;
    }

    private @Nullable Result conclude(Outcome outcome, Instant now) {
        if (status.outcome() != Outcome.ACKNOWLEDGED && status.outcome() != outcome) {
            note(outcome, now, null);
        }
        return close(Result.SENT);
    }

    /** A copy is settled once: by the first closing, unless an acknowledgement has done it. */
    private @Nullable Result close(Result result) {
        boolean unsettled = isOpen() && status.outcome() != Outcome.ACKNOWLEDGED;
        status = new Status(
                status.outcome(), status.outcomeAt(), status.detail(), null, status.charged(), status.chargedAt());
        return unsettled ? result : null;
    }

    private void note(Outcome outcome, Instant now, @Nullable String detail) {
        status = new Status(outcome, now, detail, status.deadline(), status.charged(), status.chargedAt());
    }

    private void charge(int copies, Instant onAirAt) {
        status = new Status(
                status.outcome(),
                status.outcomeAt(),
                status.detail(),
                status.deadline(),
                message.slots() * Math.max(1, copies),
                onAirAt);
    }

    /** The most that can be known: a ship has acknowledged it, or the station has finished with a broadcast that went out. */
    boolean isProven() {
        return status.outcome() == Outcome.ACKNOWLEDGED
                || (status.outcome() == Outcome.TRANSMITTED && !isAddressed() && !isOpen());
    }

    /** Known from an ABK or the ship's answer alone. */
    boolean wentOutWithoutEcho() {
        return echoes == 0 && !isUnproven() && status.outcome() != Outcome.REFUSED;
    }

    SlotBudget.Charge charge() {
        return new SlotBudget.Charge(status.chargedAt(), message.slots(), status.charged());
    }

    /** Nothing has been heard either way. */
    boolean isUnproven() {
        return status.outcome() == Outcome.WRITTEN || status.outcome() == Outcome.UNKNOWN;
    }

    boolean isOpen() {
        return status.deadline() != null;
    }

    /** It goes as VDM in every dialect, and so has no request ID and gets no ABK. */
    boolean isMark() {
        return message.carrier() == Carrier.AID_TO_NAVIGATION;
    }

    boolean isAddressed() {
        return message.carrier().addressed();
    }

    long id() {
        return id;
    }

    Origin origin() {
        return origin;
    }

    Envelope message() {
        return message;
    }

    int requestId() {
        return requestId;
    }

    Channel channel() {
        return channel;
    }

    Instant at() {
        return at;
    }

    Status status() {
        return status;
    }
}
