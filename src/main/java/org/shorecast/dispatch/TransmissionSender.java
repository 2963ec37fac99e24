package org.shorecast.dispatch;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.Events;
import org.shorecast.cluster.Leases;
import org.shorecast.messages.timetable.DueTransmissions;
import org.shorecast.messages.timetable.Origin;
import org.shorecast.messages.timetable.Origin.FromMessage;
import org.shorecast.messages.timetable.Result;
import org.shorecast.stations.Handover;
import org.shorecast.stations.Line;
import org.shorecast.stations.Switchboard;
import org.shorecast.stations.link.LinkDownException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Takes a message to the line in two transactions. The first commits its record, so nothing is ever written that a crash
 * could leave unaccounted for. The second holds the lease, the station's switch and the message for as long as the write lasts.
 */
@Component
class TransmissionSender {
    private final Leases leases;
    private final Switchboard switchboard;
    private final DueTransmissions timetable;
    private final TransmissionLog log;
    private final TransactionTemplate transaction;
    private final Events live;
    private final Clock clock;

    TransmissionSender(
            Leases leases,
            Switchboard switchboard,
            DueTransmissions timetable,
            TransmissionLog log,
            TransactionTemplate transaction,
            Events live,
            Clock clock) {
        this.leases = leases;
        this.switchboard = switchboard;
        this.timetable = timetable;
        this.log = log;
        this.transaction = transaction;
        this.live = live;
        this.clock = clock;
    }

    /** @param transmission null if certainly nothing was written */
    record Sent(@Nullable Transmission transmission, boolean linkFailed) {}

    Sent send(Line line, Origin origin, Handover handover, int requestId, Instant now) {
        List<String> sentences = handover.sentences();
        Transmission transmission = Objects.requireNonNull(
                        transaction.execute(status -> isCleared(line) && begin(origin, handover, now)
                                ? Optional.of(log.record(origin, handover, requestId, sentences, now))
                                : Optional.<Transmission>empty()))
                .orElse(null);
        if (transmission == null) {
            return new Sent(null, false);
        }
        Write write = Objects.requireNonNull(transaction.execute(status -> write(line, transmission, sentences)));
        IOException failure = write.failure();
        if (!write.tried() || failure instanceof LinkDownException) {
            transaction.executeWithoutResult(status -> {
                tellTimetable(transmission, Result.NOT_WRITTEN, false, clock.instant());
                log.erase(transmission);
            });
            return new Sent(null, failure != null);
        }
        if (failure != null) {
            Instant failedAt = clock.instant();
            settle(
                    transmission,
                    transmission.writeFailed(String.valueOf(failure.getMessage()), failedAt),
                    false,
                    failedAt);
        }
        return new Sent(transmission, failure != null);
    }

    /** For a dispatcher that has been turned away, to tell a closed station from a copy that has lapsed. */
    boolean isCleared(Line line) {
        return leases.fence(line.lease()) && switchboard.clears(line.station());
    }

    /** A step back would otherwise be that long a silence, and a step forward would empty the slot budget. */
    void clockStepped(String stationId, Duration step) {
        transaction.executeWithoutResult(status -> {
            log.scheduler(stationId, step, clock.instant());
            if (step.isNegative()) {
                timetable.bringForward(stationId, step.negated());
            }
        });
    }

    private boolean begin(Origin origin, Handover handover, Instant now) {
        return !(origin instanceof FromMessage copy) || timetable.begin(copy, handover.channel(), now);
    }

    private record Write(boolean tried, @Nullable IOException failure) {}

    private Write write(Line line, Transmission transmission, List<String> sentences) {
        if (!isCleared(line)
                || (transmission.origin() instanceof FromMessage copy && !timetable.hold(copy, clock.instant()))) {
            return new Write(false, null);
        }
        try {
            line.write(sentences);
        } catch (IOException e) {
            return new Write(true, e);
        }
        transmission.written(clock.instant());
        store(transmission);
        return new Write(true, null);
    }

    /** Stores what is now known of a transmission, and what follows from it for the timetable. */
    void settle(Transmission transmission, @Nullable Result result, boolean proven, Instant now) {
        transaction.executeWithoutResult(status -> {
            if (result != null || proven) {
                tellTimetable(transmission, result, proven, now);
            }
            store(transmission);
        });
    }

    private void tellTimetable(Transmission transmission, @Nullable Result result, boolean proven, Instant now) {
        if (transmission.origin() instanceof FromMessage copy) {
            timetable.settle(copy, transmission.at(), result, proven, now);
        }
    }

    private void store(Transmission transmission) {
        log.update(transmission);
        live.publish("transmission", transmission.origin().owner());
    }
}
