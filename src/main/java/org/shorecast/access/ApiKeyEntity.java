package org.shorecast.access;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.transaction.annotation.Transactional;

@Entity
@Table(name = "api_key")
class ApiKeyEntity {
    @Id
    private UUID id;

    private String name;

    @Enumerated(EnumType.STRING)
    private Role role;

    @SuppressWarnings("UnusedVariable") // The repository searches by it.
    private String keyHash;

    private Instant createdAt;
    private String createdBy;
    private @Nullable Instant lastUsedAt;

    interface Repository extends JpaRepository<ApiKeyEntity, UUID> {
        List<ApiKeyEntity> findAllByOrderByCreatedAtAscNameAsc();

        @Query("select k from ApiKeyEntity k where k.keyHash = :hash")
        Optional<ApiKeyEntity> withHash(String hash);

        @Modifying
        @Transactional
        @Query("update ApiKeyEntity k set k.lastUsedAt = :now where k.id = :id")
        void used(UUID id, Instant now);
    }

    protected ApiKeyEntity() {}

    ApiKeyEntity(ApiKeys.NewApiKey key, Instant createdAt, String createdBy) {
        this.id = key.id();
        this.name = key.name();
        this.role = key.role();
        this.keyHash = Secrets.hash(key.key());
        this.createdAt = createdAt;
        this.createdBy = createdBy;
    }

    ApiKeys.ApiKey view() {
        return new ApiKeys.ApiKey(id, name, role, createdAt, createdBy, lastUsedAt);
    }
}
