package org.shorecast.messages;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.shorecast.api.Problem;
import org.shorecast.input.Refusal;
import org.shorecast.messages.timetable.LinkageIds;
import org.shorecast.messages.timetable.Progressed;
import org.shorecast.messages.timetable.Timetable;
import org.shorecast.messages.timetable.Timetable.Aftermath;
import org.shorecast.messages.timetable.Timetable.Standing;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Keeps a locked message, its linked texts, its linkage IDs and the timetable in step. */
@Component
class Publisher {
    private final Timetable timetable;
    private final LinkageIds linkageIds;
    private final MessageStore store;
    private final RequestValidator validator;
    private final MessageAudit audit;
    private final Approvals approvals;
    private final Clock clock;

    Publisher(
            Timetable timetable,
            LinkageIds linkageIds,
            MessageStore store,
            RequestValidator validator,
            MessageAudit audit,
            Approvals approvals,
            Clock clock) {
        this.timetable = timetable;
        this.linkageIds = linkageIds;
        this.store = store;
        this.validator = validator;
        this.audit = audit;
        this.approvals = approvals;
        this.clock = clock;
    }

    /** Sends the proposal in place of whatever the message had on the air. */
    void put(Message message, ValidRequest valid, List<String> warnings, Instant now) {
        List<Integer> ids = linkageIds.claim(message.id(), valid.groups(), valid.stations(), now);
        message.store(valid.current(ids), warnings);
        Aftermath aftermath = timetable.follow(valid.plan(message, ids), now);
        if (aftermath.lingering()) {
            message.warn("This revision drops something that has no cancellation on the air."
                    + " It is no longer sent, but ships that have it may keep showing it.");
        }
        if (aftermath.overlapping()) {
            message.warn("What this revision drops is cancelled under the same linkage ID. A ship that hears both"
                    + " loses the message for a moment, so it is sent again after each cancellation.");
        }
        review(message, now);
        for (Message text : liveTextsOf(message, now)) {
            followParent(text, message, now);
        }
    }

    private void followParent(Message text, Message parent, Instant now) {
        try {
            ValidRequest valid = validator.recompile(text, parent, now);
            put(text, valid, valid.warnings(), now);
        } catch (Refusal refusal) {
            throw Problem.conflict("The linked text " + text.id() + " could not follow this revision ("
                    + refusal.getMessage() + "). Revise or cancel it first.");
        }
    }

    void cancel(Message message, String author, Instant now) {
        List<Message> texts = liveTextsOf(message, now);
        if (stop(message, author, now)) {
            message.warn("The type " + message.current().type() + " has no cancellation on the air."
                    + " Sending has stopped, but ships that have it may keep showing it.");
        }
        texts.forEach(text -> stop(text, author, now));
    }

    private boolean stop(Message message, String author, Instant now) {
        message.cancel(author, now);
        boolean lingering = timetable.cancel(message.id(), now);
        review(message, now);
        return lingering;
    }

    void review(Message message, Instant now) {
        if (message.isDraft()) {
            return;
        }
        if (message.hasEnded(now)) {
            timetable.expire(message.id(), now);
        }
        if (!message.isLive(now)) {
            approvals.drop(message);
        }
        Standing standing = timetable.review(message.id(), now);
        MessageState before = message.state();
        message.review(standing, now);
        if (standing.empty() && !message.isLive(now)) {
            // A text's airing notes the rest of the ID that it borrows, and must do so before the ID is free.
            store.textsLinkedTo(message).forEach(text -> review(text, now));
            linkageIds.release(message.id(), now);
        }
        audit.progress(message, before, now);
    }

    @EventListener
    void on(Progressed progressed) {
        store.locked(progressed.messageId()).ifPresent(message -> review(message, clock.instant()));
    }

    private List<Message> liveTextsOf(Message parent, Instant now) {
        return store.textsLinkedTo(parent).stream()
                .filter(text -> text.isLive(now))
                .toList();
    }
}
