package org.shorecast.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Envelope;
import org.shorecast.messages.Outcome;
import org.shorecast.messages.timetable.Cadence;
import org.shorecast.messages.timetable.DueTransmission;
import org.shorecast.messages.timetable.Origin;
import org.shorecast.messages.timetable.Priority;
import org.shorecast.messages.timetable.Result;
import org.shorecast.messages.timetable.StationTimetable;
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
    private static final Duration LONGEST_BACKLOG = Duration.ofMinutes(5);
    private static final int NOTICE_FI = 22;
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

    /** Since when there has always been something due that waited for slots. */
    private @Nullable Instant backlogSince;

    /** Requests in a row; negative until the station has answered one. */
    private int unanswered = -1;

    private int nextSentenceId;
    /** Taken as true until the timetable has been read. */
    private boolean sendsNotices = true;

    StationScheduler(Line line, DispatchServices services) {
        this.line = line;
        this.services = services;
        Instant now = services.clock().instant();
        List<Transmission> restored = services.log().recent(line.station().id(), now);
        this.transmissions = new RecentTransmissions(restored);
        this.reservedSlots = new ReservedSlotPlanner(transmissions.lastWrittenAt(), now);
        this.timetable = services.timetable().on(line.station().id());
        services.sites().refresh(line.station().id());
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
        SiteSchedule.Upcoming broadcasts = sites.upcoming(station, now);
        services.alarms().metHydro(station, broadcasts.lateSites());
        Instant next = null;
        if (line.isUp()) {
            next = pausedUntil.isAfter(now) ? pausedUntil : sendNext(station, broadcasts, now);
        } else {
            backlogSince = null;
        }
        return Optional.ofNullable(Cadence.earlier(
                Cadence.earlier(next, broadcasts.next()),
                transmissions.nextDeadline().orElse(null)));
    }

    private @Nullable Instant sendNext(Station station, SiteSchedule.Upcoming broadcasts, Instant now) {
        StationTimetable.Upcoming messages = timetable.upcoming(now);
        sendsNotices = messages.copies().stream().anyMatch(StationScheduler::isBroadcastNotice);
        var queue = new ArrayList<>(broadcasts.due());
        Instant next = null;
        for (DueTransmission copy : messages.copies()) {
            if (copy.dueAt().isAfter(now)) {
                next = Cadence.earlier(next, copy.dueAt());
            } else {
                queue.add(copy);
            }
        }
        queue.sort(DueTransmission.ORDER);
        backlogSince = queue.isEmpty() ? null : backlogSince;
        double load = messages.load() + broadcasts.load();
        services.alarms()
                .load(
                        station,
                        load,
                        backlogSince != null
                                && backlogSince.plus(LONGEST_BACKLOG).isBefore(now));
        services.meters().demand(station, load);
        return Cadence.earlier(next, sendFirst(station, queue, now));
    }

    private static boolean isBroadcastNotice(DueTransmission copy) {
        return copy.carrier() == Carrier.BROADCAST_BINARY && copy.payload().unsigned(10, 6) == NOTICE_FI;
    }

    /** Or their cancellations. */
    boolean sendsNotices() {
        return sendsNotices;
    }

    /** Nothing overtakes the first while it waits for slots, or small messages could starve a large one. */
    private @Nullable Instant sendFirst(Station station, List<DueTransmission> queue, Instant now) {
        for (DueTransmission due : queue) {
            Instant room = transmissions.roomFor(due, station.dialectFor(due.carrier()), now);
            if (room != null) {
                Instant allowed = Cadence.later(room, budget.allows(due, station, transmissions.charges(), now));
                return allowed.isAfter(now)
                        ? holdBack(allowed, now)
                        : sendInItsSlot(station, due, queue.size() == 1, now);
            }
            heldBackAt = now;
            if (due.destination() == null) {
                break;
            }
        }
        return null;
    }

    private Instant holdBack(Instant until, Instant now) {
        heldBackAt = until;
        backlogSince = Objects.requireNonNullElse(backlogSince, now);
        return until;
    }

    private @Nullable Instant sendInItsSlot(Station station, DueTransmission due, boolean alone, Instant now) {
        Channel last = due.lastChannel();
        Channel channel = (last == null ? transmissions.lastChannel() : last).other();
        if (station.dialect() != Dialect.TSA) {
            return send(station, due, channel, null, now);
        }
        boolean canWait = alone && (due.priority() == Priority.REPEAT || due.priority() == Priority.MARK_REPEAT);
        Booking booking = reservedSlots.next(station, due.slots(), canWait ? channel : null, now);
        Instant handOverAt = booking.at().minus(ReservedSlotPlanner.LONGEST_LEAD);
        return handOverAt.isAfter(now)
                ? holdBack(handOverAt, now)
                : send(station, due, booking.channel(), booking, now);
    }

    /** When to go on; null for a station that is silenced, which is woken when that changes. */
    private @Nullable Instant send(
            Station station, DueTransmission due, Channel channel, @Nullable Booking booking, Instant now) {
        boolean addressed = due.destination() != null;
        int requestId = transmissions.nextId(addressed);
        var message = new Envelope(
                due.carrier(), station.mmsi(), due.destination(), addressed ? requestId : 0, false, due.payload());
        int sentenceId = station.dialectFor(due.carrier()) == Dialect.BBM ? requestId : nextSentenceId;
        var handover = new Handover(station, message, channel, sentenceId, booking);

        TransmissionSender.Sent sent = services.sender().send(line, due.origin(), handover, requestId, now);
        Transmission transmission = sent.transmission();
        if (sent.linkFailed()) {
            pausedUntil = now.plus(AFTER_FAILED_WRITE);
        }
        if (transmission == null) {
            boolean cleared = services.sender().isCleared(line);
            backlogSince = cleared ? backlogSince : null;
            return cleared ? now : null;
        }
        services.meters()
                .sent(
                        station,
                        Duration.between(due.dueAt(), services.clock().instant()),
                        !due.dueAt().isAfter(heldBackAt));
        transmissions.add(transmission);
        budget.spent(due, station, now);
        nextSentenceId = (nextSentenceId + 1) % SENTENCE_IDS;
        if (booking != null) {
            reservedSlots.take(booking);
        }
        if (due.origin() instanceof Origin.FromSite site && !sent.linkFailed()) {
            sites.begun(site, channel, now);
        }
        return now;
    }

    void answered(Inbound.Abk abk, Instant at) {
        transmissions
                .answeredBy(abk, at)
                .ifPresent(found -> take(found, transmission -> transmission.answered(abk.type(), at), at));
    }

    void echoed(Envelope own, Instant at) {
        // A VDM of ours bears the MMSI that we gave it, which says nothing of the unit's.
        if (line.station().dialectFor(own.carrier()) == Dialect.BBM && transmissions.askedFor(own, at)) {
            services.identity().transmitsAs(line.station(), own.source());
        }
        transmissions
                .echoedBy(own, at)
                .ifPresent(found -> take(found, transmission -> transmission.echoed(line.station(), at), at));
    }

    void confirmed(Acknowledgement receipt, Instant at) {
        transmissions
                .confirmedBy(receipt, at)
                .ifPresent(found -> take(found, transmission -> transmission.acknowledged(line.station(), at), at));
    }

    void linkChanged(boolean up, Instant now) {
        if (up) {
            services.timetable().repeatDoubtful(line.station().id(), now);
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
        boolean wasProven = transmission.isProven();
        boolean wasUnproven = transmission.isUnproven();
        Result result = evidence.apply(transmission);
        if (!transmission.status().equals(before)) {
            services.sender().settle(transmission, result, transmission.isProven() && !wasProven, now);
            services.alarms().outcomes(line.station(), transmissions.all());
        }
        if (wasUnproven && transmission.wentOutWithoutEcho()) {
            services.output().transmitted(line.station(), transmission.message().toBits(), transmission.channel());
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
