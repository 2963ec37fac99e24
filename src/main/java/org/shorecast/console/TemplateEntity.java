package org.shorecast.console;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.input.Json;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;
import tools.jackson.databind.JsonNode;

@Entity
@Table(name = "template")
class TemplateEntity {
    @Id
    private UUID id;

    private String name;
    private String request;
    private @Nullable String lasts;
    private Instant createdAt;
    private String createdBy;

    interface Repository extends JpaRepository<TemplateEntity, UUID> {
        @Query("select t from TemplateEntity t order by lower(t.name)")
        List<TemplateEntity> byName();

        boolean existsByNameIgnoreCase(String name);

        @Query("select coalesce(sum(length(t.request)), 0) from TemplateEntity t")
        long characters();
    }

    protected TemplateEntity() {}

    TemplateEntity(String name, JsonNode request, @Nullable Duration lasts, Instant createdAt, String createdBy) {
        this.id = UUID.randomUUID();
        this.name = name;
        this.request = request.toString();
        this.lasts = Objects.toString(lasts, null);
        this.createdAt = createdAt;
        this.createdBy = createdBy;
    }

    Templates.Template view() {
        JsonNode body = Json.MAPPER.readTree(request);
        return new Templates.Template(
                id,
                name,
                body.at("/content/type").asString(),
                body,
                lasts == null ? null : Duration.parse(lasts),
                createdAt,
                createdBy);
    }
}
