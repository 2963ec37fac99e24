package org.shorecast.messages;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.access.Caller;
import org.shorecast.api.Problem;
import org.shorecast.input.Input;
import org.shorecast.messages.Vetting.Purpose;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.JsonNode;

/** What an author can do to a message. Each step is one transaction: it happens whole, or not at all. */
@Service
@Transactional
public class Authoring {
    private final MessageStore store;
    private final Vetting vetting;
    private final Advice advice;
    private final OnAir onAir;
    private final IdempotencyKeys keys;
    private final Approvals approvals;
    private final Journal journal;
    private final MessageViews views;
    private final Clock clock;

    Authoring(
            MessageStore store,
            Vetting vetting,
            Advice advice,
            OnAir onAir,
            IdempotencyKeys keys,
            Approvals approvals,
            Journal journal,
            MessageViews views,
            Clock clock) {
        this.store = store;
        this.vetting = vetting;
        this.advice = advice;
        this.onAir = onAir;
        this.keys = keys;
        this.approvals = approvals;
        this.journal = journal;
        this.views = views;
        this.clock = clock;
    }

    public MessageView create(JsonNode body, @Nullable String idempotencyKey) {
        String author = Caller.name();
        Optional<UUID> earlier = idempotencyKey == null ? Optional.empty() : keys.replay(author, idempotencyKey, body);
        if (earlier.isPresent()) {
            return views.of(store.get(earlier.get().toString()));
        }
        Instant now = clock.instant();
        Proposal proposal = vetting.vet(body, null, Purpose.AS_ASKED, now);
        Message parent = proposal.parent();
        var message = new Message(parent == null ? null : parent.id(), proposal.wording(List.of()), author, now);
        store.add(message);
        if (idempotencyKey != null) {
            keys.remember(author, idempotencyKey, message.id());
        }
        boolean held = !proposal.request().draft() && approvals.areNeededFor(proposal, null);
        if (!proposal.request().draft() && !held) {
            message.publish(author, now);
        }
        apply(message, proposal, now);
        journal.revision(message.isDraft() ? "message.draft" : "message.publish", message);
        if (held) {
            askApproval(message, proposal, now);
        }
        return views.of(message);
    }

    MessageView revise(String id, JsonNode body, @Nullable String ifMatch) {
        Message message = store.lock(id);
        Instant now = clock.instant();
        requireCurrent(message, ifMatch);
        requireOpen(message, "revised", now);
        Proposal proposal = vetting.vet(body, message, Purpose.AS_ASKED, now);
        Optional<ApprovalView> waiting = approvals.of(message);
        if (!message.isDraft()
                && waiting.filter(other -> !other.by().equals(Caller.name())).isPresent()) {
            throw Problem.conflict(
                    "A revision by " + waiting.get().by() + " is waiting for approval. Approve or reject it first.");
        }
        boolean held = message.isDraft() ? waiting.isPresent() : approvals.areNeededFor(proposal, message);
        if (message.isDraft() || !held) {
            message.revise(Caller.name(), now);
            apply(message, proposal, now);
            journal.revision("message.revise", message);
        }
        if (held) {
            askApproval(message, proposal, now);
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
            Proposal proposal = vetting.vet(message.wording().body(), message, Purpose.PUBLISH, now);
            if (approvals.areNeededFor(proposal, message)) {
                askApproval(message, proposal, now);
            } else {
                message.publish(Caller.name(), now);
                apply(message, proposal, now);
                journal.change("message.publish", message);
            }
        }
        return views.of(message);
    }

    MessageView approve(String approvalId) {
        ApprovalView approval = approvals.get(approvalId);
        Message message = decide(approval);
        Instant now = clock.instant();
        if (!Caller.isPerson() || Caller.name().equals(approval.by())) {
            throw Problem.forbidden(
                    "Approval must come from a user other than " + approval.by() + ", and not from an API key.");
        }
        requireOpen(message, "revised", now);
        Proposal proposal = vetting.vet(approval.request(), message, Purpose.PUBLISH, now);
        if (message.isDraft()) {
            message.publish(approval.by(), now);
            apply(message, proposal, now);
            journal.change("message.approve", message);
        } else {
            message.revise(approval.by(), now);
            apply(message, proposal, now);
            journal.revision("message.approve", message);
        }
        return views.of(message);
    }

    /** A new message becomes a draft again; a live one goes on as it was. Its author may withdraw it in this way too. */
    MessageView reject(String approvalId) {
        Message message = decide(approvals.get(approvalId));
        message.awaitApproval(false);
        journal.change("message.reject", message);
        return views.of(message);
    }

    private Message decide(ApprovalView approval) {
        Message message = store.lock(approval.message().toString());
        if (approvals.of(message).filter(approval::equals).isEmpty()) {
            throw Approvals.gone();
        }
        approvals.drop(message);
        return message;
    }

    private void askApproval(Message message, Proposal proposal, Instant now) {
        message.awaitApproval(true);
        approvals.ask(message, proposal, now);
        journal.awaitsApproval(message);
    }

    MessageView cancel(String id, @Nullable String ifMatch) {
        Message message = store.lock(id);
        Instant now = clock.instant();
        requireCurrent(message, ifMatch);
        if (message.isDraft() || message.isLive(now)) {
            onAir.cancel(message, Caller.name(), now);
            journal.change("message.cancel", message);
        } else {
            onAir.review(message, now);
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
        store.delete(message);
        journal.change("message.delete", message);
    }

    /** What creating the message, or revising the given one, would answer. */
    MessageView preview(JsonNode body, @Nullable String revises) {
        Instant now = clock.instant();
        Message revised = revises == null ? null : store.get(revises);
        Proposal proposal = vetting.vet(body, revised, Purpose.PREVIEW, now);
        var warnings = new ArrayList<>(advice.warnings(proposal, revised, now));
        if (approvals.areNeededFor(proposal, revised)) {
            warnings.add("This goes out only once a second person has approved it.");
        }
        return views.preview(proposal, revised, warnings, now);
    }

    private void apply(Message message, Proposal proposal, Instant now) {
        List<String> warnings = advice.warnings(proposal, message, now);
        if (message.isDraft()) {
            message.word(proposal.wording(List.of()), warnings);
        } else {
            onAir.put(message, proposal, warnings, now);
        }
    }

    private static void requireOpen(Message message, String verb, Instant now) {
        if (!message.isDraft() && !message.isLive(now)) {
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
