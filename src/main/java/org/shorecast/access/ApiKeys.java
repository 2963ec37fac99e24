package org.shorecast.access;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.Events;
import org.shorecast.api.Problem;
import org.shorecast.database.Sql;
import org.shorecast.input.Input;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Keys for programs. Only a key's hash is stored, and it is looked up for every request, so revoking is immediate. */
@Component
class ApiKeys {
    private static final Duration TOUCH_EVERY = Duration.ofMinutes(5);

    private final JdbcClient sql;
    private final Audit audit;
    private final Events events;
    private final Clock clock;

    /** @param lastUsedAt to within five minutes */
    record ApiKey(
            UUID id,
            String name,
            Role role,
            Instant createdAt,
            String createdBy,
            @Nullable Instant lastUsedAt) {}

    record NewApiKey(UUID id, String name, Role role, String key) {}

    ApiKeys(JdbcClient sql, Audit audit, Events events, Clock clock) {
        this.events = events;
        this.sql = sql;
        this.audit = audit;
        this.clock = clock;
    }

    List<ApiKey> all() {
        return sql.sql("select * from api_key order by created_at, name")
                .query(ApiKeys::read)
                .list();
    }

    @Transactional
    NewApiKey create(String name, Role role) {
        var created = new NewApiKey(UUID.randomUUID(), name, role, "sck_" + Secrets.random(44));
        sql.sql("insert into api_key (id, name, role, key_hash, created_at, created_by) values (?, ?, ?, ?, ?, ?)")
                .params(
                        created.id(),
                        name,
                        role.name(),
                        Secrets.hash(created.key()),
                        Sql.time(clock.instant()),
                        Caller.name())
                .update();
        audit.record("api-key.create", "api-key:" + created.id(), name + ", " + Input.nameOf(role));
        return created;
    }

    @Transactional
    void revoke(UUID id) {
        String name = sql.sql("delete from api_key where id = ? returning name")
                .param(id)
                .query(String.class)
                .optional()
                .orElseThrow(() -> Problem.notFound("There is no API key " + id + "."));
        audit.record("api-key.revoke", "api-key:" + id, name);
        events.credentialsChanged("key:" + name);
    }

    Optional<Identity> find(String key) {
        Optional<ApiKey> found = sql.sql("select * from api_key where key_hash = ?")
                .param(Secrets.hash(key))
                .query(ApiKeys::read)
                .optional();
        found.ifPresent(this::touch);
        return found.map(it -> new Identity("key:" + it.name(), it.role(), Identity.Proof.API_KEY));
    }

    private void touch(ApiKey key) {
        Instant now = clock.instant();
        if (key.lastUsedAt() == null || key.lastUsedAt().plus(TOUCH_EVERY).isBefore(now)) {
            sql.sql("update api_key set last_used_at = ? where id = ?")
                    .params(Sql.time(now), key.id())
                    .update();
        }
    }

    private static ApiKey read(ResultSet row, int number) throws SQLException {
        return new ApiKey(
                row.getObject("id", UUID.class),
                row.getString("name"),
                Role.valueOf(row.getString("role")),
                Sql.instant(row, "created_at"),
                row.getString("created_by"),
                Sql.optionalInstant(row, "last_used_at"));
    }
}
