package org.shorecast.messages;

import java.util.Optional;
import java.util.UUID;
import org.shorecast.api.Problem;
import org.shorecast.input.Refusal;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Lets a caller repeat {@code POST /messages} without making a second message. A key lasts as long as its message. */
@Component
class IdempotencyKeys {
    private static final int LOCK_SPACE = 1;

    private final JdbcClient jdbc;
    private final RevisionRepository revisions;

    IdempotencyKeys(JdbcClient jdbc, RevisionRepository revisions) {
        this.jdbc = jdbc;
        this.revisions = revisions;
    }

    /** The message that the key made, if any. Waits for a request with the same key that is still running. */
    Optional<UUID> replay(String caller, String key, JsonNode body) {
        if (!key.matches("[ -~]{1,255}")) {
            throw Problem.badRequest("Idempotency-Key must be 1 to 255 printable ASCII characters.");
        }
        jdbc.sql("select pg_advisory_xact_lock(?, ?)")
                .params(LOCK_SPACE, key.hashCode())
                .query()
                .listOfRows();
        Optional<UUID> earlier = jdbc.sql("select message_id from idempotency_key where caller = ? and key = ?")
                .params(caller, key)
                .query(UUID.class)
                .optional();
        earlier.flatMap(id -> revisions.findByMessageIdAndNumber(id, 1))
                .filter(first -> !first.body().equals(body))
                .ifPresent(first -> {
                    throw new Refusal("", "this Idempotency-Key was used for a different request; use a new key");
                });
        return earlier;
    }

    void remember(String caller, String key, UUID messageId) {
        jdbc.sql("insert into idempotency_key (caller, key, message_id) values (?, ?, ?)")
                .params(caller, key, messageId)
                .update();
    }
}
