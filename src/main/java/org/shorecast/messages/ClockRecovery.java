package org.shorecast.messages;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.shorecast.api.Problem;
import org.shorecast.input.Json;
import org.shorecast.input.Refusal;
import org.shorecast.messages.timetable.LinkageIds;
import org.shorecast.stations.Stations;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

/**
 * Brings back what a clock that ran ahead has expired. Ships keep true time, so they still show such a message, and it has
 * to be repeated and to stay cancellable.
 */
@Component
class ClockRecovery {
    /** Less may be the difference between two instances. */
    private static final Duration MARGIN = Duration.ofMinutes(1);

    private final MessageRepository messages;
    private final MessageStore store;
    private final RequestValidator validator;
    private final Publisher publisher;
    private final LinkageIds linkageIds;
    private final Stations stations;
    private final MessageAudit audit;
    private final MessageAlarms alarms;
    private final TransactionTemplate transaction;
    private volatile Instant lastLook = Instant.MAX;

    ClockRecovery(
            MessageRepository messages,
            MessageStore store,
            RequestValidator validator,
            Publisher publisher,
            LinkageIds linkageIds,
            Stations stations,
            MessageAudit audit,
            MessageAlarms alarms,
            TransactionTemplate transaction) {
        this.messages = messages;
        this.store = store;
        this.validator = validator;
        this.publisher = publisher;
        this.linkageIds = linkageIds;
        this.stations = stations;
        this.audit = audit;
        this.alarms = alarms;
        this.transaction = transaction;
    }

    /** It looks at the start, and whenever the clock has gone back. */
    void lookIfDue(Instant now) {
        if (now.plus(MARGIN).isBefore(lastLook)) {
            for (UUID id : messages.endingAfter(MessageState.EXPIRED, now.plus(MARGIN))) {
                try {
                    withExpired(id, message -> revive(message, now));
                } catch (Refusal | Problem e) {
                    withExpired(id, message -> giveUp(message, String.valueOf(e.getMessage()), now));
                }
            }
        }
        lastLook = now;
    }

    private void withExpired(UUID id, Consumer<Message> change) {
        transaction.executeWithoutResult(status -> store.locked(id)
                .filter(message -> message.state() == MessageState.EXPIRED)
                .ifPresent(change));
    }

    private void revive(Message message, Instant now) {
        if (message.isMark()) {
            throw Problem.conflict("its MMSI may have gone to another mark");
        }
        Message parent = Optional.ofNullable(message.parentId())
                .flatMap(id -> store.find(id.toString()))
                .orElse(null);
        if (parent != null && !parent.isLive(now)) {
            throw Problem.conflict("the message that it is linked to is over");
        }
        ValidRequest valid = validator.recompile(message, parent, now);
        List<Integer> ids = Json.MAPPER.readTree(message.current().parts()).findValues("linkageId").stream()
                .filter(JsonNode::isInt)
                .map(JsonNode::intValue)
                .distinct()
                .toList();
        linkageIds.takeAgain(
                message.id(),
                ids.subList(0, Math.min(ids.size(), valid.groups())),
                List.copyOf(stations.byId(message.current().stations()).values()),
                now);
        message.revive();
        publisher.put(message, valid, message.warnings(), now);
        audit.change("message.revive", message);
        alarms.expiredEarly(message, "It is being sent again. Cancel it if you have replaced it.");
    }

    /** Its end is put right, so that it is reported once. */
    private void giveUp(Message message, String why, Instant now) {
        message.endAt(now);
        audit.loss("message.expired-early", message, "It expired early, while the server's clock was ahead.");
        alarms.expiredEarly(message, "It could not be brought back (" + why + "). Publish it again.");
    }
}
