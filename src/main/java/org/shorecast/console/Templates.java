package org.shorecast.console;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.access.Audit;
import org.shorecast.access.Caller;
import org.shorecast.api.Events;
import org.shorecast.api.Problem;
import org.shorecast.database.Sql;
import org.shorecast.input.Json;
import org.shorecast.input.Refusal;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.JsonNode;

/** Starting points for recurring notices. A template may be incomplete: it is checked when it is published. */
@Component
class Templates {
    private static final int MAX_TEMPLATES = 500;
    /** They are listed in one answer. */
    private static final int MAX_MEGABYTES = 2;

    private final JdbcClient sql;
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

    Templates(JdbcClient sql, Audit audit, Events events, Clock clock) {
        this.sql = sql;
        this.audit = audit;
        this.events = events;
        this.clock = clock;
    }

    List<Template> all() {
        return sql.sql("select * from template order by lower(name)")
                .query(Templates::read)
                .list();
    }

    @Transactional
    Template add(String name, JsonNode request, @Nullable Duration lasts) {
        if (sql.sql("select count(*) from template").query(Integer.class).single() >= MAX_TEMPLATES) {
            throw Problem.conflict("There can be " + MAX_TEMPLATES + " templates at most. Delete one first.");
        }
        long stored = sql.sql("select coalesce(sum(length(request)), 0) from template")
                .query(Long.class)
                .single();
        if (stored + request.toString().length() > MAX_MEGABYTES << 20) {
            throw Problem.conflict(
                    "The templates may take " + MAX_MEGABYTES + " MB together. Delete a large one first.");
        }
        Template added = sql.sql("""
                insert into template (id, name, request, created_by, created_at, lasts) values (?, ?, ?, ?, ?, ?)
                on conflict do nothing returning *
                """)
                .params(UUID.randomUUID(), name, request.toString(), Caller.name())
                .param(Sql.time(clock.instant()))
                .param(Objects.toString(lasts, null))
                .query(Templates::read)
                .optional()
                .orElseThrow(() -> new Refusal("/name", "is the name of another template"));
        changed("template.create", added.id(), name);
        return added;
    }

    @Transactional
    void delete(UUID id) {
        String name = sql.sql("delete from template where id = ? returning name")
                .param(id)
                .query(String.class)
                .optional()
                .orElseThrow(() -> Problem.notFound("There is no template " + id + "."));
        changed("template.delete", id, name);
    }

    private void changed(String action, UUID id, String name) {
        audit.record(action, "template:" + id, name);
        events.publish("template", id.toString());
    }

    private static Template read(ResultSet row, int number) throws SQLException {
        JsonNode request = Json.MAPPER.readTree(row.getString("request"));
        String lasts = row.getString("lasts");
        return new Template(
                row.getObject("id", UUID.class),
                row.getString("name"),
                request.at("/content/type").asString(),
                request,
                lasts == null ? null : Duration.parse(lasts),
                Sql.instant(row, "created_at"),
                row.getString("created_by"));
    }
}
