package org.shorecast.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Envelope;
import org.shorecast.ais.Mmsi;
import org.shorecast.messages.Outcome;
import org.shorecast.messages.timetable.Cadence;
import org.shorecast.messages.timetable.DueTransmission;
import org.shorecast.messages.timetable.Priority;
import org.shorecast.nmea.Acknowledgement;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.Inbound.Abk;
import org.shorecast.stations.Dialect;

/** A station's recent transmissions, oldest first: which IDs are free, and which one an answer is about. */
final class RecentTransmissions {
    /** Late evidence counts for this long. */
    static final Duration MEMORY = Duration.ofMinutes(5);

    /** Kept however old, to go on rotating IDs and channels. */
    static final int ALWAYS_KEPT = 20;

    private static final int BBM_IDS = 10;
    private static final int ABM_IDS = 4;

    private final List<Transmission> recent;

    RecentTransmissions(List<Transmission> restored) {
        recent = new ArrayList<>(restored);
    }

    void add(Transmission transmission) {
        recent.add(transmission);
        Instant forgotten = transmission.at().minus(MEMORY);
        while (recent.size() > ALWAYS_KEPT
                && !recent.get(0).isOpen()
                && recent.get(0).status().chargedAt().isBefore(forgotten)) {
            recent.remove(0);
        }
    }

    List<Transmission> all() {
        return recent;
    }

    List<Transmission> open() {
        return matching(Transmission::isOpen);
    }

    Optional<Instant> nextDeadline() {
        return recent.stream()
                .map(transmission -> transmission.status().deadline())
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder());
    }

    Channel lastChannel() {
        return recent.isEmpty() ? Channel.B : recent.get(recent.size() - 1).channel();
    }

    @Nullable
    Instant lastWrittenAt() {
        return recent.isEmpty() ? null : recent.get(recent.size() - 1).at();
    }

    List<SlotBudget.Charge> charges() {
        return recent.stream().map(Transmission::charge).toList();
    }

    /**
     * From when the station can take this request; null until it has answered an earlier one. It takes one BBM at a time,
     * four addressed messages, and one to a ship. A distress notice waits for no answer that is overdue, nor for another
     * message to the same ship.
     */
    @Nullable
    Instant roomFor(DueTransmission due, Dialect dialect, Instant now) {
        Mmsi destination = due.destination();
        boolean distress = due.priority() == Priority.DISTRESS;
        List<Transmission> open = matching(
                earlier -> earlier.isOpen() && !earlier.isMark() && earlier.isAddressed() == (destination != null));
        if (destination != null) {
            boolean shipIsBusy = open.stream()
                    .filter(earlier -> !distress
                            || earlier.origin().owner().equals(due.origin().owner()))
                    .anyMatch(earlier -> destination.equals(earlier.message().destination()));
            return open.size() < ABM_IDS && !shipIsBusy ? now : null;
        }
        if (dialect != Dialect.BBM || open.isEmpty()) {
            return now;
        }
        Instant newest = Collections.min(List.of(now, open.get(open.size() - 1).at()));
        return distress ? Cadence.later(now, newest.plus(Transmission.STATION_DELAY)) : null;
    }

    /** The longest unused, so that a late answer finds an idle ID. */
    int nextId(boolean addressed) {
        long[] lastUse = new long[addressed ? ABM_IDS : BBM_IDS];
        for (Transmission transmission : matching(earlier -> !earlier.isMark() && earlier.isAddressed() == addressed)) {
            lastUse[transmission.requestId()] = transmission.id() + (transmission.isOpen() ? Long.MAX_VALUE / 2 : 0);
        }
        return IntStream.range(0, lastUse.length)
                .boxed()
                .min(Comparator.comparingLong(id -> lastUse[id]))
                .orElseThrow();
    }

    Optional<Transmission> answeredBy(Abk abk, Instant now) {
        Predicate<Transmission> fits = transmission -> !transmission.isMark()
                && agrees(abk.messageId(), transmission.message().carrier().messageId())
                && agrees(abk.id(), transmission.requestId())
                && agrees(abk.destination(), transmission.message().destination());
        if (abk.type() != Abk.ACKNOWLEDGED_LATE) {
            List<Transmission> open = matching(fits.and(Transmission::isOpen));
            if (!open.isEmpty()) {
                return open.size() == 1 ? Optional.of(open.get(0)) : Optional.empty();
            }
        }
        // After the time-out. Only an answer that names its request can be credited, and never to a newer one.
        List<Transmission> closed =
                matching(fits.and(transmission -> !transmission.isOpen() && isFresh(transmission, now)));
        if (closed.isEmpty() || (abk.id() == null && closed.size() > 1)) {
            return Optional.empty();
        }
        return Optional.of(closed.get(closed.size() - 1))
                .filter(transmission -> transmission.isUnproven() || saysDelivered(abk, transmission));
    }

    /** A VDO has no request ID, so it is known by its content. */
    Optional<Transmission> echoedBy(Envelope own, Instant now) {
        List<Transmission> alike =
                matching(transmission -> isFresh(transmission, now) && sameContent(transmission.message(), own));
        return alike.stream()
                .filter(transmission ->
                        transmission.isOpen() && (transmission.isUnproven() || transmission.isAddressed()))
                .findFirst()
                .or(() -> alike.stream().reduce((older, newer) -> newer).filter(Transmission::isUnproven));
    }

    boolean askedFor(Envelope own, Instant now) {
        return recent.stream()
                .anyMatch(transmission -> isFresh(transmission, now) && sameContent(transmission.message(), own));
    }

    Optional<Transmission> confirmedBy(Acknowledgement receipt, Instant now) {
        return matching(transmission -> isFresh(transmission, now)
                        && transmission.status().outcome() != Outcome.REFUSED
                        && receipt.confirms(transmission.message()))
                .stream()
                .reduce((older, newer) -> newer);
    }

    private static boolean saysDelivered(Abk abk, Transmission transmission) {
        return (abk.type() == Abk.ACKNOWLEDGED || abk.type() == Abk.ACKNOWLEDGED_LATE)
                && transmission.status().outcome() != Outcome.REFUSED;
    }

    private static boolean isFresh(Transmission transmission, Instant now) {
        return transmission.isOpen()
                || transmission.status().chargedAt().plus(MEMORY).isAfter(now);
    }

    private static boolean agrees(@Nullable Object answered, @Nullable Object asked) {
        return answered == null || answered.equals(asked);
    }

    /** Units differ in their padding, so trailing zeros do not count. Nor does a mark's repeat indicator. */
    static boolean sameContent(Envelope asked, Envelope own) {
        return asked.carrier() == own.carrier()
                && Objects.equals(asked.destination(), own.destination())
                && significant(asked).equals(significant(own));
    }

    private static Bits significant(Envelope message) {
        Bits bits = message.carrier() == Carrier.AID_TO_NAVIGATION
                ? message.payload().with(6, 2, 0)
                : message.payload();
        int end = bits.length();
        while (end > 0 && bits.unsigned(end - 1, 1) == 0) {
            end--;
        }
        return bits.slice(0, end);
    }

    private List<Transmission> matching(Predicate<Transmission> test) {
        return recent.stream().filter(test).toList();
    }
}
