package org.shorecast.messages;

import java.time.Instant;
import org.shorecast.access.Audit;
import org.shorecast.alarms.Alarms;
import org.shorecast.api.Events;
import org.shorecast.database.Sql;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Writes down who changed a message, and tells those who watch. */
@Component
class MessageAudit {
    private static final String UNCONFIRMED = "unconfirmed";
    private static final String AWAITING_APPROVAL = "awaiting-approval";

    private final ApplicationEventPublisher events;
    private final RevisionRepository revisions;
    private final Audit trail;
    private final Alarms alarms;
    private final Events live;

    MessageAudit(RevisionRepository revisions, Audit trail, Alarms alarms, Events live, ApplicationEventPublisher events) {
        this.events = events;
        this.revisions = revisions;
        this.trail = trail;
        this.alarms = alarms;
        this.live = live;
    }

    void revision(String action, Message message) {
        revisions.save(new Revision(message));
        change(action, message);
    }

    void change(String action, Message message) {
        trail.record(action, message.subject(), message.current().title() + ", revision " + message.revision());
        // Somebody has seen to it.
        Sql.afterCommit(() -> alarms.clearAll(message.subject()));
        live.publish("message", message.id().toString());
    }

    void awaitsApproval(Message message) {
        change("message.ask-approval", message);
        String text = "\"" + message.current().title() + "\"" + (message.isDraft() ? "" : " has a revision that")
                + " waits for a second person's approval, and is not sent until then.";
        Sql.afterCommit(() -> alarms.raise(AWAITING_APPROVAL, message.subject(), text));
    }

    /** After a review, which may have changed the state and the time of the next review. */
    void progress(Message message, MessageState before, Instant now) {
        if (message.state() != before || message.hasEnded(now)) {
            live.publish("message", message.id().toString());
        }
        if (message.state() != MessageState.UNCONFIRMED || message.hasEnded(now)) {
            Sql.afterCommit(() -> alarms.clear(UNCONFIRMED, message.subject()));
        } else if (before != MessageState.UNCONFIRMED) {
            String text = "Ship " + message.current().addressee() + " has not acknowledged \""
                    + message.current().title()
                    + "\", and it is no longer being sent. Call the ship, or revise the message to try again.";
            Sql.afterCommit(() -> alarms.raise(UNCONFIRMED, message.subject(), text));
        }
        if (!message.isLive(now)) {
            Sql.afterCommit(() -> alarms.clear(AWAITING_APPROVAL, message.subject()));
        }
        events.publishEvent(new ReviewPlanned());
    }
}
