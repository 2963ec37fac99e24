package org.shorecast.messages;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorecast.access.Caller;
import org.shorecast.api.Problem;
import org.shorecast.input.Refusal;
import org.shorecast.messages.timetable.LinkageIds;
import org.shorecast.messages.timetable.LinkageIds.Allocation;
import org.shorecast.messages.timetable.Progressed;
import org.shorecast.messages.timetable.StationDelivery;
import org.shorecast.messages.timetable.StationDelivery.DeliveryReason;
import org.shorecast.messages.timetable.StationDelivery.DeliveryStatus;
import org.shorecast.messages.timetable.Timetable;
import org.shorecast.messages.timetable.Timetable.Aftermath;
import org.shorecast.messages.timetable.Timetable.Standing;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Keeps a locked message, its linked texts, its linkage IDs, its alarms and the timetable in step. */
@Component
class Publisher {
    private final Timetable timetable;
    private final LinkageIds linkageIds;
    private final MarkRules marks;
    private final MessageStore store;
    private final RequestValidator validator;
    private final MessageAudit audit;
    private final MessageAlarms alarms;
    private final DeliveryViews deliveries;
    private final Approvals approvals;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Publisher(
            Timetable timetable,
            LinkageIds linkageIds,
            MarkRules marks,
            MessageStore store,
            RequestValidator validator,
            MessageAudit audit,
            MessageAlarms alarms,
            DeliveryViews deliveries,
            Approvals approvals,
            ApplicationEventPublisher events,
            Clock clock) {
        this.timetable = timetable;
        this.linkageIds = linkageIds;
        this.marks = marks;
        this.store = store;
        this.validator = validator;
        this.audit = audit;
        this.alarms = alarms;
        this.deliveries = deliveries;
        this.approvals = approvals;
        this.events = events;
        this.clock = clock;
    }

    /** Sends the request in place of whatever the message had on the air. */
    void put(Message message, ValidRequest valid, List<String> warnings, Instant now) {
        Allocation ids = linkageIds.claim(message.id(), valid.groups(), valid.stations(), valid.isDistress(), now);
        message.store(valid.compiledRevision(ids.ids()), warnings);
        MessageWarnings.about(ids).forEach(message::warn);
        if (message.isMark()) {
            marks.takeMmsi(message, now);
        }
        if (!ids.low().isEmpty()) {
            events.publishEvent(new LinkageIdWatch.RunningLow());
        }
        Aftermath aftermath = timetable.follow(valid.plan(message.id(), message.revision(), ids.ids()), now);
        if (aftermath.lingering() && message.isMark()) {
            message.warn(MarkRules.LINGERS);
        } else if (aftermath.lingering()) {
            message.warn("This revision drops something that has no cancellation on the air."
                    + " It is no longer sent, but ships that have it may keep showing it.");
        }
        if (aftermath.overlapping()) {
            message.warn("What this revision drops is cancelled under the same linkage ID. A ship that hears both"
                    + " loses the message for a moment, so it is sent again after each cancellation.");
        }
        review(message, now);
        for (Message text : store.liveTextsOf(message, now)) {
            followParent(text, message, now);
        }
    }

    /** The same revision once more: with a fresh start, or for its next occurrence. */
    void reissue(Message message, ValidRequest valid, Instant now) {
        if (message.current().occurrenceEndsAt() != null) {
            List<StationDelivery> unsent = unsent(message, deliveries.asItStands(message, now));
            if (!unsent.isEmpty()) {
                alarms.occurrenceUnsent(message, unsent);
            }
            // What ships held of the last occurrence proves nothing of the next.
            timetable.expire(message.id(), now);
        }
        put(message, valid, message.warnings(), now);
    }

    private void followParent(Message text, Message parent, Instant now) {
        try {
            ValidRequest valid = validator.recompile(text, parent, now);
            put(text, valid, valid.warnings(), now);
        } catch (Refusal refusal) {
            throw Problem.conflict("The linked " + (text.isMark() ? "mark " : "text ") + text.id()
                    + " could not follow this revision (" + refusal.getMessage() + "). Revise or cancel it first.");
        }
    }

    void cancel(Message message, String author, Instant now) {
        List<Message> texts = store.liveTextsOf(message, now);
        if (stop(message, author, now) && !message.isMark()) {
            message.warn("The type " + message.current().type() + " has no cancellation on the air."
                    + " Sending has stopped, but ships that have it may keep showing it.");
        }
        for (Message text : texts) {
            if (stop(text, author, now) && text.isMark()) {
                message.warn("Its marks have stopped too. " + MarkRules.LINGERS);
            }
        }
    }

    private boolean stop(Message message, String author, Instant now) {
        message.keepOnRecord(deliveries.asItStands(message, now), now);
        if (message.hasEnded(now)) {
            // The operator has heard that some ship still shows it.
            timetable.repeatCancellations(message.id(), now);
        }
        message.cancel(author, now);
        boolean lingering = timetable.cancel(message.id(), now);
        if (lingering && message.isMark()) {
            message.warn(MarkRules.LINGERS);
        }
        review(message, now);
        return lingering;
    }

    /** Stops a cancellation that is still owed, on one station or on all. False if there is none. */
    boolean giveUp(Message message, @Nullable String stationId, Instant now) {
        List<StationDelivery> owed = deliveries.asItStands(message, now).stream()
                .filter(delivery ->
                        delivery.cancellation() && (stationId == null || stationId.equals(delivery.station())))
                .toList();
        if (owed.isEmpty()) {
            return false;
        }
        if (!message.isLive(now)) {
            message.keepOnRecord(owed, now);
        }
        timetable.giveUp(message.id(), stationId, now);
        audit.loss(
                "message.give-up",
                message,
                Caller.name() + " gave up its cancellation on "
                        + owed.stream().map(StationDelivery::station).collect(Collectors.joining(", ")) + " at "
                        + now.truncatedTo(ChronoUnit.SECONDS)
                        + ". A ship that has not heard it may keep showing the message.");
        review(message, now);
        return true;
    }

    /** Takes a message off a station that has nothing more to send of it. With no other station, the message ends. */
    void leaveStation(Message message, String stationId, Instant now) {
        List<StationDelivery> before = deliveries.asItStands(message, now);
        boolean wasLive = message.isLive(now);
        boolean goesOn = before.stream()
                .anyMatch(
                        other -> !other.station().equals(stationId) && !other.cancellation() && message.counts(other));
        timetable.abandon(message.id(), stationId, now);
        if (wasLive && goesOn) {
            message.leaveStation(stationId);
        } else {
            message.keepOnRecord(before, now);
        }
        if (wasLive && !goesOn) {
            message.endAt(now);
        }
        audit.loss(
                "message.leave-station",
                message,
                "Station " + stationId + " was deleted or replaced, and can no longer revise or cancel this message.");
        review(message, now);
    }

    /** Ends a delivered message that has no end, so that its linkage ID is free. False if it is too early for that. */
    boolean freeLinkageId(Message message, Instant now) {
        var family = new ArrayList<>(store.liveTextsOf(message, now));
        family.add(message);
        List<List<StationDelivery>> before =
                family.stream().map(each -> deliveries.asItStands(each, now)).toList();
        if (!timetable.forgetDelivered(message.id(), now)) {
            return false;
        }
        for (int i = 0; i < family.size(); i++) {
            family.get(i).keepOnRecord(before.get(i), now);
            family.get(i).endAt(now);
        }
        audit.loss(
                "message.free-linkage-id",
                message,
                "Linkage IDs ran short, so this delivered message has ended and given up ID "
                        + message.current().linkageId() + ". It can no longer be revised or cancelled."
                        + " The ship may show it until another message takes that ID.");
        review(message, now);
        return true;
    }

    void review(Message message, Instant now) {
        if (message.isDraft()) {
            return;
        }
        if (message.hasEnded(now)) {
            expire(message, now);
        }
        Standing standing = timetable.review(message.id(), now);
        MessageState before = message.state();
        message.review(standing, now);
        if (!message.isLive(now)) {
            approvals.drop(message);
            message.keepOnRecord(standing.stations(), now);
        }
        if (standing.empty() && !message.isLive(now)) {
            // A text's entry notes the rest of the ID that it borrows, and must do so before the ID is free.
            store.textsLinkedTo(message).forEach(text -> review(text, now));
            linkageIds.release(message.id(), now);
            if (message.isMark()) {
                marks.releaseMmsi(message, now);
            }
        }
        alarms.update(message, standing.stations(), now);
        if (message.state() != before || message.hasEnded(now)) {
            audit.announce(message);
        }
        events.publishEvent(new ReviewPlanned());
    }

    private void expire(Message message, Instant now) {
        if (!message.hasFinalDelivery() && !message.isCancelled()) {
            List<StationDelivery> atItsEnd = deliveries.asItStands(message, now);
            message.keepOnRecord(atItsEnd, now);
            List<StationDelivery> unsent = unsent(message, atItsEnd);
            if (!unsent.isEmpty() && message.state() != MessageState.DELIVERED) {
                alarms.expiredUnsent(message, unsent);
            }
        }
        timetable.expire(message.id(), now);
    }

    private static List<StationDelivery> unsent(Message message, List<StationDelivery> atItsEnd) {
        return atItsEnd.stream()
                .filter(delivery -> message.counts(delivery) && neverWentOut(delivery, message.revision()))
                .toList();
    }

    /** A copy that was only written, to a station that never answers, or that a ship did not acknowledge, did go out. */
    private static boolean neverWentOut(StationDelivery delivery, int revision) {
        if (delivery.cancellation() || Objects.equals(delivery.provenRevision(), revision)) {
            return false;
        }
        return delivery.status() != DeliveryStatus.UNCONFIRMED
                || (delivery.reason() != null && delivery.reason() != DeliveryReason.NOT_ACKNOWLEDGED);
    }

    @EventListener
    void on(Progressed progressed) {
        store.locked(progressed.messageId()).ifPresent(message -> review(message, clock.instant()));
    }
}
