package org.shorecast.messages;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.input.Json;
import tools.jackson.databind.JsonNode;

/** A request as one author sent it. SQL only measures its size. */
@Entity
class Revision {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @SuppressWarnings("UnusedVariable") // JPA needs a key.
    private long id;

    @SuppressWarnings("UnusedVariable") // Queried, never read.
    private UUID messageId;

    private int number;
    private Instant at;
    private String author;
    private String request;

    protected Revision() {}

    Revision(Message message) {
        messageId = message.id();
        number = message.revision();
        at = message.updatedAt();
        author = message.updatedBy();
        request = message.current().request();
    }

    /** @param changed JSON pointers to what differs from the revision before */
    record RevisionView(int revision, Instant at, String by, JsonNode request, List<String> changed) {}

    RevisionView view(@Nullable Revision previous) {
        var changed = new ArrayList<String>();
        if (previous != null) {
            compare("", previous.body(), body(), changed);
        }
        return new RevisionView(number, at, author, StoredRequest.toShow(request), changed);
    }

    int number() {
        return number;
    }

    Instant at() {
        return at;
    }

    JsonNode body() {
        return Json.MAPPER.readTree(request);
    }

    private static void compare(String pointer, JsonNode before, JsonNode after, List<String> changed) {
        if (before.isObject() && after.isObject()) {
            var names = new LinkedHashSet<>(before.propertyNames());
            names.addAll(after.propertyNames());
            names.forEach(name -> compare(pointer + "/" + name, before.path(name), after.path(name), changed));
        } else if (!before.equals(after) && !pointer.equals("/draft")) {
            changed.add(pointer);
        }
    }
}
