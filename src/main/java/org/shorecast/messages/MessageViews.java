package org.shorecast.messages;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.access.Caller;
import org.shorecast.catalog.MessageRequest;
import org.shorecast.input.Input;
import org.shorecast.input.Json;
import org.shorecast.messages.DispatchReport.LastTransmission;
import org.shorecast.messages.timetable.Delivery;
import org.shorecast.messages.timetable.LinkageIds;
import org.shorecast.messages.timetable.Timetable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Puts together the answer for a message. */
@Component
class MessageViews {
    private final Approvals approvals;
    private final Timetable timetable;
    private final LinkageIds linkageIds;
    private final DispatchReport dispatch;
    private final Clock clock;

    MessageViews(
            Approvals approvals, Timetable timetable, LinkageIds linkageIds, DispatchReport dispatch, Clock clock) {
        this.approvals = approvals;
        this.timetable = timetable;
        this.linkageIds = linkageIds;
        this.dispatch = dispatch;
        this.clock = clock;
    }

    MessageView of(Message message) {
        return of(List.of(message)).get(0);
    }

    List<MessageView> of(List<Message> messages) {
        List<UUID> ids = messages.stream().map(Message::id).toList();
        Map<UUID, Instant> next = timetable.nextDue(ids, clock.instant());
        Map<UUID, LastTransmission> last = dispatch.latest(ids);
        Map<UUID, ApprovalView> waiting = approvals.of(ids);
        return messages.stream()
                .map(message -> view(
                        message,
                        message.id(),
                        message.revision(),
                        next.get(message.id()),
                        last.get(message.id()),
                        waiting.get(message.id())))
                .toList();
    }

    /** With the linkage IDs that publishing would take, were nobody quicker. */
    MessageView preview(ValidRequest valid, @Nullable Message revised, List<String> warnings, Instant now) {
        boolean draft = revised == null ? valid.request().draft() : revised.isDraft();
        UUID id = revised == null ? null : revised.id();
        List<Integer> ids = draft ? List.of() : linkageIds.choose(id, valid.groups(), valid.stations(), now);
        CompiledRevision current = valid.current(ids);
        var unsaved = new Message(null, current, Caller.name(), now);
        unsaved.store(current, warnings);
        if (!draft) {
            unsaved.publish(Caller.name(), now);
            unsaved.review(new Timetable.Standing(false, Delivery.PENDING, null), now);
        }
        return view(unsaved, id, revised == null ? 1 : revised.revision() + 1, null, null, null);
    }

    private static MessageView view(
            Message message,
            @Nullable UUID id,
            int revision,
            @Nullable Instant next,
            @Nullable LastTransmission last,
            @Nullable ApprovalView approval) {
        CompiledRevision current = message.current();
        JsonNode body = StoredRequest.toShow(current.request());
        MessageRequest request = MessageRequest.read(Input.of(body));
        return new MessageView(
                id,
                message.state(),
                revision,
                current.linkageId(),
                message.warnings(),
                current.type(),
                current.title(),
                current.stations(),
                current.simulated(),
                current.addressee(),
                current.edition(),
                Duration.ofMillis(current.everyMs()),
                request.fit(),
                request.toleranceM(),
                body.path("content"),
                List.of(Json.MAPPER.readValue(current.parts(), PartView[].class)),
                Json.MAPPER.readTree(current.asReceived()),
                current.maxErrorM(),
                current.startsAt(),
                current.endsAt(),
                next,
                last,
                approval,
                message.createdAt(),
                message.createdBy(),
                message.updatedAt(),
                message.updatedBy());
    }
}
