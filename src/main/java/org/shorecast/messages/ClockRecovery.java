package org.shorecast.messages;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.shorecast.api.Problem;
import org.shorecast.database.Sql;
import org.shorecast.input.Json;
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

    private static final String NOT_BROUGHT_BACK = "It expired early, while the server's clock was ahead.";

    private final MessageRepository messages;
    private final MessageStore store;
    private final RequestValidator validator;
    private final Publisher publisher;
    private final LinkageIds linkageIds;
    private final Stations stations;
    private final MessageAudit audit;
    private final MessageAlarms alarms;
    private final DispatchReport dispatch;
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
            DispatchReport dispatch,
            TransactionTemplate transaction) {
        this.dispatch = dispatch;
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
            for (UUID id : messages.spanning(MessageState.EXPIRED, now, now.plus(MARGIN))) {
                // One that was still being sent after this time has run its course, and it is this clock that is wrong.
                if (dispatch.latest(List.of(id)).values().stream()
                        .anyMatch(last -> last.at().isAfter(now))) {
                    continue;
                }
                try {
                    withExpired(id, message -> revive(message, now));
                } catch (RuntimeException e) {
                    if (Sql.isOutage(e)) {
                        throw e;
                    }
                    withExpired(id, message -> report(message, String.valueOf(e.getMessage())));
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

    private void report(Message message, String why) {
        if (message.warnings().stream().noneMatch(warning -> warning.contains(NOT_BROUGHT_BACK))) {
            audit.loss("message.expired-early", message, NOT_BROUGHT_BACK);
            alarms.expiredEarly(message, "It could not be brought back (" + why + "). Publish it again.");
        }
    }
}
