package org.shorecast.messages;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.shorecast.alarms.Alarms;
import org.shorecast.database.Sql;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Makes the changes that time alone brings: becoming active, being reissued, expiring, ending a cancellation. */
@Service
public class Timekeeper {
    private static final Logger LOG = LoggerFactory.getLogger(Timekeeper.class);
    private static final String REISSUE_FAILED = "reissue-failed";

    private final MessageRepository messages;
    private final MessageStore store;
    private final RequestValidator validator;
    private final Publisher publisher;
    private final Alarms alarms;
    private final TransactionTemplate transaction;
    private final Clock clock;

    Timekeeper(
            MessageRepository messages,
            MessageStore store,
            RequestValidator validator,
            Publisher publisher,
            Alarms alarms,
            TransactionTemplate transaction,
            Clock clock) {
        this.messages = messages;
        this.store = store;
        this.validator = validator;
        this.publisher = publisher;
        this.alarms = alarms;
        this.transaction = transaction;
        this.clock = clock;
    }

    /** Does what is due, and says when it is next needed. */
    public Optional<Instant> runDue() {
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
        return messages.nextReview();
    }

    private void change(UUID id, Consumer<Message> change) {
        transaction.executeWithoutResult(status -> store.locked(id).ifPresent(change));
    }

    private void review(Message message) {
        Instant now = clock.instant();
        Instant reissueAt = message.current().reissueAt();
        if (message.isLive(now) && reissueAt != null && !reissueAt.isAfter(now)) {
            publisher.put(message, validator.recompile(message, null, now), message.warnings(), now);
        } else {
            publisher.review(message, now);
        }
    }

    /** One message that cannot be reissued must not keep all the others from expiring. */
    private void putOff(Message message, RuntimeException failure) {
        LOG.error("Message {} could not be reviewed", message.id(), failure);
        alarms.raise(
                REISSUE_FAILED,
                message.subject(),
                "\"" + message.current().title() + "\" may be off the air: it could not be brought up to date ("
                        + failure.getMessage() + "). Revise or cancel it.");
        message.reviewAt(clock.instant().plus(Duration.ofHours(1)));
    }
}
