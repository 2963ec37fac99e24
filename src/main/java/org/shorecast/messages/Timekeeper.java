package org.shorecast.messages;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.shorecast.database.Sql;
import org.shorecast.messages.timetable.Cadence;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Makes the changes that time alone brings: becoming active, being reissued or recurring, becoming late, expiring, ending a cancellation. */
@Service
public class Timekeeper {
    private static final Logger LOG = LoggerFactory.getLogger(Timekeeper.class);

    private final MessageRepository messages;
    private final MessageStore store;
    private final RequestValidator validator;
    private final Publisher publisher;
    private final MessageAlarms alarms;
    private final LinkageIdWatch linkageIds;
    private final ClockRecovery recovery;
    private final TransactionTemplate transaction;
    private final Clock clock;

    Timekeeper(
            MessageRepository messages,
            MessageStore store,
            RequestValidator validator,
            Publisher publisher,
            MessageAlarms alarms,
            LinkageIdWatch linkageIds,
            ClockRecovery recovery,
            TransactionTemplate transaction,
            Clock clock) {
        this.messages = messages;
        this.store = store;
        this.validator = validator;
        this.publisher = publisher;
        this.alarms = alarms;
        this.linkageIds = linkageIds;
        this.recovery = recovery;
        this.transaction = transaction;
        this.clock = clock;
    }

    /** Does what is due, and says when it is next needed. */
    public Optional<Instant> runDue() {
        recovery.lookIfDue(clock.instant());
        for (UUID id : messages.dueForReview(clock.instant())) {
            try {
                change(id, this::review);
            } catch (RuntimeException e) {
                if (Sql.isOutage(e) || e instanceof TransientDataAccessException) {
                    throw e;
                }
                change(id, message -> putOff(message, e));
            }
        }
        Instant nextLook = linkageIds.lookIfDue(clock.instant());
        return Optional.ofNullable(Cadence.earlier(messages.nextReview().orElse(null), nextLook));
    }

    private void change(UUID id, Consumer<Message> change) {
        transaction.executeWithoutResult(status -> store.locked(id).ifPresent(change));
    }

    private void review(Message message) {
        Instant now = clock.instant();
        if (message.needsReissue(now)) {
            publisher.reissue(message, validator.recompile(message, null, now), now);
        } else {
            publisher.review(message, now);
        }
    }

    /** One message that cannot be reissued must not keep all the others from expiring. */
    private void putOff(Message message, RuntimeException failure) {
        LOG.error("Message {} could not be reviewed", message.id(), failure);
        alarms.reissueFailed(message, failure);
        message.reviewAt(clock.instant().plus(Duration.ofHours(1)));
    }
}
