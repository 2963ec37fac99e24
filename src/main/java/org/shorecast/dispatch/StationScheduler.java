package org.shorecast.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Envelope;
import org.shorecast.messages.Outcome;
import org.shorecast.messages.timetable.Cadence;
import org.shorecast.messages.timetable.Priority;
import org.shorecast.messages.timetable.Result;
import org.shorecast.messages.timetable.StationTimetable;
import org.shorecast.messages.timetable.Turn;
import org.shorecast.nmea.Acknowledgement;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.Inbound;
import org.shorecast.stations.Dialect;
import org.shorecast.stations.Handover;
import org.shorecast.stations.Handover.Booking;
import org.shorecast.stations.Line;
import org.shorecast.stations.Station;

/** Decides what one station sends next. All that it remembers can be read back from the database. */
final class StationScheduler {
    private static final Duration AFTER_FAILED_WRITE = Duration.ofSeconds(1);
    private static final int SENTENCE_IDS = 10;
    private static final int UNANSWERED_BEFORE_REOPENING = 2;

    private final SlotBudget budget = new SlotBudget();
    private final Line line;
    private final DispatchServices services;
    private final RecentTransmissions transmissions;
    private final ReservedSlotPlanner reservedSlots;
    private final StationTimetable timetable;
    private final SiteSchedule sites;
    private Instant pausedUntil = Instant.MIN;
    /** What fell due before this has had to wait its turn. */
    private Instant heldBackAt = Instant.MIN;

    /** Requests in a row; negative until the station has answered one. */
    private int unanswered = -1;

    private int nextSentenceId;

    StationScheduler(Line line, DispatchServices services) {
        this.line = line;
        this.services = services;
        Instant now = services.clock().instant();
        List<Transmission> restored = services.log().recent(line.station().id(), now);
        this.transmissions = new RecentTransmissions(restored);
        this.reservedSlots = new ReservedSlotPlanner(restored, now);
        this.timetable = services.turns().on(line.station().id());
        this.sites = new SiteSchedule(services.sites(), services.log());
    }

    /** Sends at most one message, and says when there may be more to do. */
    Optional<Instant> work(Instant now) {
        Station station = line.station();
        for (Transmission transmission : transmissions.open()) {
            if (!Cadence.later(now, transmission.status().deadline()).isAfter(now)) {
                take(transmission, late -> late.timedOut(station, now), now);
            }
        }
        Instant next = null;
        if (line.isUp()) {
            next = pausedUntil.isAfter(now) ? pausedUntil : sendNext(station, now);
        }
        return Optional.ofNullable(Cadence.earlier(next, transmissions.nextDeadline().orElse(null)));
    }

    private @Nullable Instant sendNext(Station station, Instant now) {
        StationTimetable.Outlook messages = timetable.outlook(now);
        SiteSchedule.Outlook broadcasts = sites.outlook(station, now);
        services.alarms().load(station, messages.load() + broadcasts.load());
        services.meters().demand(station, messages.load() + broadcasts.load());

        var due = new ArrayList<>(broadcasts.due());
        Instant next = broadcasts.next();
        for (Turn turn : messages.turns()) {
            if (turn.dueAt().isAfter(now)) {
                next = Cadence.earlier(next, turn.dueAt());
            } else {
                due.add(Errand.of(turn));
            }
        }
        due.sort(Errand.ORDER);
        for (Errand errand : due) {
            if (transmissions.hasRoomFor(errand.destination(), station.dialect())) {
                // Nothing overtakes it while it waits for slots, or small messages could starve a large one.
                return Cadence.earlier(next, sendWhenAllowed(station, errand, due.size() == 1, now));
            }
            heldBackAt = now;
            if (errand.destination() == null) {
                break;
            }
        }
        return next;
    }

    private @Nullable Instant sendWhenAllowed(Station station, Errand errand, boolean alone, Instant now) {
        Instant allowed = budget.allows(errand, station.slotsPerMinute(), transmissions.all(), now);
        if (allowed.isAfter(now)) {
            heldBackAt = allowed;
            return allowed;
        }
        Channel last = errand.lastChannel();
        Channel channel = (last == null ? transmissions.lastChannel() : last).other();
        if (station.dialect() != Dialect.TSA) {
            return send(station, errand, channel, null, now);
        }
        boolean canWait = alone && errand.priority() == Priority.REPEAT;
        Booking booking = reservedSlots.next(station, errand.slots(), canWait ? channel : null, now);
        Instant handOverAt = booking.at().minus(ReservedSlotPlanner.LONGEST_LEAD);
        if (handOverAt.isAfter(now)) {
            heldBackAt = handOverAt;
            return handOverAt;
        }
        return send(station, errand, booking.channel(), booking, now);
    }

    /** When to go on; null for a station that is silenced, which is woken when that changes. */
    private @Nullable Instant send(
            Station station, Errand errand, Channel channel, @Nullable Booking booking, Instant now) {
        boolean addressed = errand.destination() != null;
        int requestId = transmissions.nextId(addressed);
        var message = new Envelope(
                errand.carrier(),
                station.mmsi(),
                errand.destination(),
                addressed ? requestId : 0,
                false,
                errand.payload());
        int sentenceId = station.dialect() == Dialect.BBM ? requestId : nextSentenceId;
        var handover = new Handover(station, message, channel, sentenceId, booking);

        TransmissionSender.Sent sent = services.sender().send(line, errand.origin(), handover, requestId, now);
        Transmission transmission = sent.transmission();
        if (sent.linkFailed()) {
            pausedUntil = now.plus(AFTER_FAILED_WRITE);
        }
        if (transmission == null) {
            return services.sender().isCleared(line) ? now : null;
        }
        services.meters()
                .sent(
                        station,
                        Duration.between(errand.dueAt(), services.clock().instant()),
                        !errand.dueAt().isAfter(heldBackAt));
        transmissions.add(transmission);
        budget.spent(errand, station.slotsPerMinute(), now);
        nextSentenceId = (nextSentenceId + 1) % SENTENCE_IDS;
        if (booking != null) {
            reservedSlots.take(booking);
        }
        if (errand.origin() instanceof Origin.FromSite site && !sent.linkFailed()) {
            sites.begun(site, channel, now);
        }
        return now;
    }

    void answered(Inbound.Abk abk, Instant at) {
        transmissions.answeredBy(abk, at).ifPresent(found -> take(found, transmission -> transmission.answered(abk.type(), at), at));
    }

    void echoed(Envelope own, Instant at) {
        transmissions.echoedBy(own, at).ifPresent(found -> take(found, transmission -> transmission.echoed(line.station(), at), at));
    }

    void confirmed(Acknowledgement receipt, Instant at) {
        transmissions.confirmedBy(receipt, at)
                .ifPresent(found -> take(found, transmission -> transmission.acknowledged(line.station(), at), at));
    }

    void linkChanged(boolean up, Instant now) {
        if (up) {
            services.turns().repeatDoubtful(line.station().id(), now);
            sites.repeatDoubtful(now);
        } else {
            transmissions.open().forEach(Transmission::linkFailed);
        }
    }

    void siteChanged(String siteId) {
        sites.changed(siteId);
    }

    /** A station that used to answer and has stopped may no longer be reading: once, the line is opened afresh. */
    private void watchForDeafness(Transmission closed) {
        if (closed.status().outcome() != Outcome.UNKNOWN) {
            unanswered = 0;
        } else if (unanswered >= 0 && ++unanswered == UNANSWERED_BEFORE_REOPENING) {
            line.reopen("the station has stopped answering");
        }
    }

    private void take(Transmission transmission, Function<Transmission, @Nullable Result> evidence, Instant now) {
        Transmission.Status before = transmission.status();
        Result result = evidence.apply(transmission);
        if (!transmission.status().equals(before)) {
            services.sender().settle(transmission, result, now);
            services.alarms().outcomes(line.station(), transmissions.all());
        }
        if (before.deadline() != null && !transmission.isOpen()) {
            services.meters().closed(line.station(), transmission);
            watchForDeafness(transmission);
        }
        if (result != null && transmission.origin() instanceof Origin.FromSite site) {
            sites.settle(site, result, now);
        }
    }
}
