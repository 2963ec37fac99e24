package org.shorecast.messages;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/**
 * A request that waits for a second person. Its id changes with what would be sent, so nobody approves what they have not seen.
 * SQL only measures its size.
 */
@Entity
class Approval {
    @Id
    private UUID id;

    private UUID messageId;
    private String request;
    private String author;
    private List<String> authors;
    private Instant at;

    protected Approval() {}

    Approval(UUID messageId, String request, String author, Collection<String> authors, Instant at) {
        this.id = UUID.randomUUID();
        this.messageId = messageId;
        this.request = request;
        this.author = author;
        this.authors = List.copyOf(authors);
        this.at = at;
    }

    Approval underNewId() {
        return new Approval(messageId, request, author, authors, at);
    }

    UUID id() {
        return id;
    }

    UUID messageId() {
        return messageId;
    }

    String request() {
        return request;
    }

    /** Who asked for it to be sent. */
    String author() {
        return author;
    }

    /** That person, and those who wrote the content. */
    List<String> authors() {
        return authors;
    }

    Instant at() {
        return at;
    }
}
