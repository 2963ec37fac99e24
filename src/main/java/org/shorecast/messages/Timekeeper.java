package org.shorecast.messages;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.shorecast.alarms.Alarms;
import org.shorecast.input.Refusal;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Makes the changes that time alone brings: becoming active, being reissued, expiring, ending a cancellation. */
@Service
public class Timekeeper {
    private static final String REISSUE_FAILED = "reissue-failed";

    private final MessageRepository messages;
    private final MessageStore store;
    private final Vetting vetting;
    private final OnAir onAir;
    private final Alarms alarms;
    private final TransactionTemplate transaction;
    private final Clock clock;

    Timekeeper(
            MessageRepository messages,
            MessageStore store,
            Vetting vetting,
            OnAir onAir,
            Alarms alarms,
            TransactionTemplate transaction,
            Clock clock) {
        this.messages = messages;
        this.store = store;
        this.vetting = vetting;
        this.onAir = onAir;
        this.alarms = alarms;
        this.transaction = transaction;
        this.clock = clock;
    }

    /** Does what is due, and says when it is next needed. */
    public Optional<Instant> runDue() {
        for (UUID id : messages.dueForReview(clock.instant())) {
            transaction.executeWithoutResult(status -> store.locked(id).ifPresent(this::review));
        }
        return messages.nextReview();
    }

    private void review(Message message) {
        Instant now = clock.instant();
        Instant reissueAt = message.wording().reissueAt();
        if (!message.isLive(now) || reissueAt == null || reissueAt.isAfter(now)) {
            onAir.review(message, now);
            return;
        }
        Proposal fresh;
        try {
            fresh = vetting.recompile(message, null, now);
        } catch (Refusal refusal) {
            alarms.raise(
                    REISSUE_FAILED,
                    message.subject(),
                    "\"" + message.wording().title() + "\" is off the air: it could not be reissued ("
                            + refusal.getMessage() + "). Revise it.");
            message.reviewAt(now.plus(Duration.ofHours(1)));
            return;
        }
        onAir.put(message, fresh, message.warnings(), now);
    }
}
