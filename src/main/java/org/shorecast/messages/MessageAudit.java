package org.shorecast.messages;

import org.shorecast.access.Audit;
import org.shorecast.api.Events;
import org.springframework.stereotype.Component;

/** Writes down who changed a message, and tells those who watch. */
@Component
class MessageAudit {
    private final RevisionRepository revisions;
    private final Audit trail;
    private final Events live;

    MessageAudit(RevisionRepository revisions, Audit trail, Events live) {
        this.revisions = revisions;
        this.trail = trail;
        this.live = live;
    }

    void revision(String action, Message message) {
        revisions.save(new Revision(message));
        change(action, message);
    }

    void change(String action, Message message) {
        record(action, message, "");
    }

    /** Also stays on the message, as a warning. */
    void loss(String action, Message message, String what) {
        message.warn(what);
        record(action, message, ". " + what);
    }

    void announce(Message message) {
        live.publish("message", message.id().toString());
    }

    private void record(String action, Message message, String more) {
        trail.record(action, message.subject(), message.current().title() + ", revision " + message.revision() + more);
        announce(message);
    }
}
