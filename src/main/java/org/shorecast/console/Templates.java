package org.shorecast.console;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.access.Audit;
import org.shorecast.access.Caller;
import org.shorecast.api.Events;
import org.shorecast.api.Problem;
import org.shorecast.api.ReadsBack;
import org.shorecast.input.Refusal;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.JsonNode;

/** Starting points for recurring notices. A template may be incomplete: it is checked when it is published. */
@Component
class Templates implements ReadsBack {
    private static final int MAX_TEMPLATES = 500;
    /** They are listed in one answer. */
    private static final int MAX_MEGABYTES = 2;

    private final TemplateEntity.Repository stored;
    private final Audit audit;
    private final Events events;
    private final Clock clock;

    /**
     * @param request a body for {@code POST /messages}, without its times
     * @param lasts from its start to its end; absent means until cancelled
     */
    record Template(
            UUID id,
            String name,
            String type,
            JsonNode request,
            @Nullable Duration lasts,
            Instant createdAt,
            String createdBy) {}

    Templates(TemplateEntity.Repository stored, Audit audit, Events events, Clock clock) {
        this.stored = stored;
        this.audit = audit;
        this.events = events;
        this.clock = clock;
    }

    List<Template> all() {
        return stored.byName().stream().map(TemplateEntity::view).toList();
    }

    @Override
    public Optional<Long> bytes(String route) {
        return route.equals("GET /api/v1/templates") ? Optional.of(stored.characters()) : Optional.empty();
    }

    @Transactional
    Template add(String name, JsonNode request, @Nullable Duration lasts) {
        if (stored.count() >= MAX_TEMPLATES) {
            throw Problem.conflict("There can be " + MAX_TEMPLATES + " templates at most. Delete one first.");
        }
        if (stored.characters() + request.toString().length() > MAX_MEGABYTES << 20) {
            throw Problem.conflict(
                    "The templates may take " + MAX_MEGABYTES + " MB together. Delete a large one first.");
        }
        if (stored.existsByNameIgnoreCase(name)) {
            throw new Refusal("/name", "is the name of another template");
        }
        Template added = stored.saveAndFlush(new TemplateEntity(name, request, lasts, clock.instant(), Caller.name()))
                .view();
        changed("template.create", added.id(), name);
        return added;
    }

    @Transactional
    void delete(UUID id) {
        TemplateEntity template =
                stored.findById(id).orElseThrow(() -> Problem.notFound("There is no template " + id + "."));
        stored.delete(template);
        changed("template.delete", id, template.view().name());
    }

    private void changed(String action, UUID id, String name) {
        audit.record(action, "template:" + id, name);
        events.publish("template", id.toString());
    }
}
