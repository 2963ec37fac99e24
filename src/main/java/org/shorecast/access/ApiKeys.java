package org.shorecast.access;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.Events;
import org.shorecast.api.Problem;
import org.shorecast.input.Input;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Keys for programs. Only a key's hash is stored, and it is looked up for every request, so revoking is immediate. */
@Component
class ApiKeys {
    private static final Duration TOUCH_EVERY = Duration.ofMinutes(5);

    private final ApiKeyEntity.Repository stored;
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

    ApiKeys(ApiKeyEntity.Repository stored, Audit audit, Events events, Clock clock) {
        this.events = events;
        this.stored = stored;
        this.audit = audit;
        this.clock = clock;
    }

    List<ApiKey> all() {
        return stored.findAllByOrderByCreatedAtAscNameAsc().stream()
                .map(ApiKeyEntity::view)
                .toList();
    }

    @Transactional
    NewApiKey create(String name, Role role) {
        var created = new NewApiKey(UUID.randomUUID(), name, role, "sck_" + Secrets.random(44));
        stored.save(new ApiKeyEntity(created, clock.instant(), Caller.name()));
        audit.record("api-key.create", "api-key:" + created.id(), name + ", " + Input.nameOf(role));
        return created;
    }

    @Transactional
    void revoke(UUID id) {
        ApiKeyEntity key = stored.findById(id).orElseThrow(() -> Problem.notFound("There is no API key " + id + "."));
        stored.delete(key);
        String name = key.view().name();
        audit.record("api-key.revoke", "api-key:" + id, name);
        events.credentialsChanged("key:" + name);
    }

    Optional<Identity> find(String key) {
        Optional<ApiKey> found = stored.withHash(Secrets.hash(key)).map(ApiKeyEntity::view);
        found.ifPresent(this::touch);
        return found.map(it -> new Identity("key:" + it.name(), it.role(), Identity.Proof.API_KEY));
    }

    private void touch(ApiKey key) {
        Instant now = clock.instant();
        if (key.lastUsedAt() == null || key.lastUsedAt().plus(TOUCH_EVERY).isBefore(now)) {
            stored.used(key.id(), now);
        }
    }
}
