package org.shorecast.messages;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shorecast.access.Caller;
import org.shorecast.api.Problem;
import org.shorecast.input.Input;
import org.shorecast.input.Json;
import org.shorecast.messages.RequestValidator.Purpose;
import org.shorecast.traffic.Vessels;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.JsonNode;

/** What an author can do to a message. Each step is one transaction: it happens whole, or not at all. */
@Service
@Transactional
public class Authoring {
    private final MessageStore store;
    private final RequestValidator validator;
    private final MessageWarnings messageWarnings;
    private final Publisher publisher;
    private final IdempotencyKeys keys;
    private final Approvals approvals;
    private final MessageAudit audit;
    private final MessageViews views;
    private final Vessels vessels;
    private final Clock clock;

    Authoring(
            MessageStore store,
            RequestValidator validator,
            MessageWarnings messageWarnings,
            Publisher publisher,
            IdempotencyKeys keys,
            Approvals approvals,
            MessageAudit audit,
            MessageViews views,
            Vessels vessels,
            Clock clock) {
        this.store = store;
        this.validator = validator;
        this.messageWarnings = messageWarnings;
        this.publisher = publisher;
        this.keys = keys;
        this.approvals = approvals;
        this.audit = audit;
        this.views = views;
        this.vessels = vessels;
        this.clock = clock;
    }

    public MessageView create(JsonNode body, @Nullable String idempotencyKey) {
        return add(body, idempotencyKey).get();
    }

    /** The caller finishes the answer after the commit. */
    Supplier<MessageView> add(JsonNode body, @Nullable String idempotencyKey) {
        String author = Caller.name();
        Optional<UUID> earlier = idempotencyKey == null ? Optional.empty() : keys.replay(author, idempotencyKey, body);
        if (earlier.isPresent()) {
            return views.afterCommit(store.get(earlier.get().toString()));
        }
        Instant now = clock.instant();
        ValidRequest valid = validator.validate(body, null, Purpose.AS_ASKED, now);
        Message parent = valid.parent();
        var message = new Message(parent == null ? null : parent.id(), valid.compiledRevision(List.of()), author, now);
        store.add(message);
        if (idempotencyKey != null) {
            keys.remember(author, idempotencyKey, message.id());
        }
        boolean held = !valid.request().draft() && approvals.areNeededFor(valid, null);
        if (!valid.request().draft() && !held) {
            message.publish(author, now);
        }
        apply(message, valid, now);
        audit.revision(message.isDraft() ? "message.draft" : "message.publish", message);
        if (held) {
            askApproval(message, valid, now);
        }
        return views.afterCommit(message);
    }

    MessageView revise(String id, JsonNode body, @Nullable String ifMatch) {
        Message message = store.lock(id);
        Instant now = clock.instant();
        requireCurrent(message, ifMatch);
        requireOpen(message, "revised", now);
        ValidRequest valid = validator.validate(body, message, Purpose.AS_ASKED, now);
        Optional<Approval> waiting = approvals.of(message);
        if (!message.isDraft()
                && waiting.filter(other -> !other.author().equals(Caller.name()))
                        .isPresent()) {
            throw Problem.conflict("A revision by " + waiting.get().author()
                    + " is waiting for approval. Approve or reject it first.");
        }
        boolean held = message.isDraft() ? waiting.isPresent() : approvals.areNeededFor(valid, message);
        if (message.isDraft() || !held) {
            message.revise(Caller.name(), now);
            apply(message, valid, now);
            audit.revision("message.revise", message);
        }
        if (held) {
            askApproval(message, valid, now);
        } else {
            approvals.drop(message);
        }
        return views.of(message);
    }

    MessageView publish(String id, @Nullable String ifMatch) {
        Message message = store.lock(id);
        Instant now = clock.instant();
        requireCurrent(message, ifMatch);
        requireOpen(message, "published", now);
        if (message.state() == MessageState.DRAFT) {
            ValidRequest valid = validator.validate(message.current().body(), message, Purpose.PUBLISH, now);
            if (approvals.areNeededFor(valid, message)) {
                askApproval(message, valid, now);
            } else {
                message.publish(Caller.name(), now);
                apply(message, valid, now);
                audit.change("message.publish", message);
            }
        }
        return views.of(message);
    }

    MessageView approve(String approvalId) {
        Approval approval = approvals.get(approvalId);
        Message message = decide(approval);
        Instant now = clock.instant();
        List<String> authors = approvals.view(approval).authors();
        if (!Caller.isPerson() || authors.contains(Caller.name())) {
            throw Problem.forbidden("Approval must come from a user other than " + String.join(" and ", authors)
                    + ", and not from an API key.");
        }
        requireOpen(message, "revised", now);
        ValidRequest valid =
                validator.validate(Json.MAPPER.readTree(approval.request()), message, Purpose.PUBLISH, now);
        if (message.isDraft()) {
            message.publish(approval.author(), now);
            apply(message, valid, now);
            audit.change("message.approve", message);
        } else {
            message.revise(approval.author(), now);
            apply(message, valid, now);
            audit.revision("message.approve", message);
        }
        return views.of(message);
    }

    /** A new message becomes a draft again; a live one goes on as it was. Its author may withdraw it in this way too. */
    MessageView reject(String approvalId) {
        Message message = decide(approvals.get(approvalId));
        message.awaitApproval(false);
        audit.change("message.reject", message);
        return views.of(message);
    }

    private Message decide(Approval approval) {
        Message message = store.lock(approval.messageId().toString());
        if (approvals
                .of(message)
                .filter(waiting -> waiting.id().equals(approval.id()))
                .isEmpty()) {
            throw Approvals.gone();
        }
        approvals.drop(message);
        return message;
    }

    private void askApproval(Message message, ValidRequest valid, Instant now) {
        message.awaitApproval(true);
        approvals.ask(message, valid, now);
        audit.change("message.ask-approval", message);
    }

    /** The caller finishes the answer after the commit. */
    Supplier<MessageView> cancel(String id, @Nullable String ifMatch) {
        Message message = store.lock(id);
        Instant now = clock.instant();
        requireCurrent(message, ifMatch);
        boolean open = message.isOpen(now);
        if (!open) {
            publisher.review(message, now);
        }
        // Past its end, a ship may still show an earlier revision that was given a later one.
        if (open || views.of(message).cancellable()) {
            publisher.cancel(message, Caller.name(), now);
            audit.change("message.cancel", message);
        }
        return views.afterCommit(message);
    }

    /** Cancels it, whatever its revision. One that is over stays as it is. */
    public MessageView withdraw(UUID id) {
        return cancel(id.toString(), null).get();
    }

    /** Safe to repeat: a message that is over, and owes nothing, stays as it is. */
    MessageView giveUp(String id, @Nullable String station) {
        Message message = store.lock(id);
        Instant now = clock.instant();
        if (!publisher.giveUp(message, station, now) && (station != null || message.isOpen(now))) {
            throw Problem.conflict(
                    "No cancellation of this message is being sent" + (station == null ? "." : " on that station."));
        }
        return views.of(message);
    }

    void delete(String id, @Nullable String ifMatch) {
        Message message = store.lock(id);
        requireCurrent(message, ifMatch);
        if (!message.isDraft()) {
            throw Problem.conflict(
                    "Only a draft can be deleted. A published message is cancelled, and stays on record.");
        }
        for (Message text : store.textsLinkedTo(message)) {
            if (text.isDraft()) {
                throw Problem.conflict("The draft text " + text.id() + " is linked to this draft. Delete it first.");
            }
            store.delete(text);
        }
        approvals.drop(message);
        store.delete(message);
        audit.change("message.delete", message);
    }

    /** What creating the message, or revising the given one, would answer. */
    MessageView preview(JsonNode body, @Nullable String revises) {
        Instant now = clock.instant();
        Message revised = revises == null ? null : store.get(revises);
        ValidRequest valid = validator.validate(body, revised, Purpose.PREVIEW, now);
        var warnings = new ArrayList<>(messageWarnings.warnings(valid, revised, now));
        if (approvals.areNeededFor(valid, revised)) {
            warnings.add("This goes out only once a second person has approved it.");
            for (Message text : revised == null ? List.<Message>of() : store.liveTextsOf(revised, now)) {
                warnings.add("Its linked " + (text.isMark() ? "mark" : "text") + " goes out with it: \""
                        + text.current()
                                .body()
                                .at("/content/text")
                                .asString(text.current().title()) + "\".");
            }
        }
        return views.preview(valid, revised, warnings, valid.shipName(vessels), now);
    }

    private void apply(Message message, ValidRequest valid, Instant now) {
        List<String> warnings = messageWarnings.warnings(valid, message, now);
        message.nameShip(valid.destination(), valid.shipName(vessels));
        if (message.isDraft()) {
            message.store(valid.compiledRevision(List.of()), warnings);
        } else {
            publisher.put(message, valid, warnings, now);
            Optional.ofNullable(valid.parent()).ifPresent(parent -> {
                approvals.renew(parent);
                audit.announce(parent);
            });
        }
    }

    private static void requireOpen(Message message, String verb, Instant now) {
        if (!message.isOpen(now)) {
            String state = message.isCancelled() ? Input.nameOf(message.state()) : "past its end";
            throw Problem.conflict("This message is " + state + " and cannot be " + verb + ". Publish a copy instead.");
        }
    }

    /** The entity tag is the revision. A proxy that compresses makes it weak, and people leave out the quotes. */
    private static void requireCurrent(Message message, @Nullable String ifMatch) {
        String current = Integer.toString(message.revision());
        if (ifMatch != null
                && Arrays.stream(ifMatch.split(","))
                        .map(tag -> tag.strip().replaceAll("^W/|\"", ""))
                        .noneMatch(tag -> tag.equals("*") || tag.equals(current))) {
            throw Problem.stale("This message is now at revision " + current + ", changed by " + message.updatedBy()
                    + " at " + message.updatedAt() + ". Read it again, and repeat your change on that revision.");
        }
    }
}
