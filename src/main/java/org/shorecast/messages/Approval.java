package org.shorecast.messages;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import tools.jackson.databind.JsonNode;

/** A request that waits for a second person. Its id changes with the request, so nobody approves what they have not seen. */
@Entity
class Approval {
    @Id
    private UUID id;

    private UUID messageId;
    private String request;
    private String author;
    private Instant at;

    protected Approval() {}

    Approval(UUID messageId, JsonNode body, String author, Instant now) {
        this.id = UUID.randomUUID();
        this.messageId = messageId;
        this.request = body.toString();
        this.author = author;
        this.at = now;
    }

    ApprovalView view() {
        return new ApprovalView(id, messageId, StoredRequest.toShow(request), author, at);
    }
}
