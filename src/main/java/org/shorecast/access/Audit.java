package org.shorecast.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.AnswerStyle;
import org.shorecast.api.Page;
import org.shorecast.api.Paging;
import org.shorecast.database.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The trail of who changed what. */
@Component
public class Audit {
    private static final String ROUTINE = "site.observe";

    private final Cache<String, Instant> readingsRecorded =
            Caffeine.newBuilder().maximumSize(10_000).build();
    private final JdbcClient sql;
    private final Clock clock;
    private final JsonMapper answers;

    record AuditEntry(
            long id,
            Instant at,
            String actor,
            String action,
            String subject,
            @Nullable String detail) {}

    Audit(JdbcClient sql, Clock clock, JsonMapper answers) {
        this.sql = sql;
        this.clock = clock;
        this.answers = answers;
    }

    /**
     * Joins the caller's transaction, so that a change and its entry stand or fall together.
     *
     * @param action such as "station.update"
     * @param subject such as "station:harbour"
     */
    public void record(String action, String subject, @Nullable String detail) {
        recordAs(Caller.name(), action, subject, detail);
    }

    /** A logger posts every few seconds, so each caller's readings for a site get one entry an hour. */
    public void recordReadings(String site, String detail) {
        Instant now = clock.instant();
        String poster = Caller.name() + " " + site;
        Instant last = readingsRecorded.getIfPresent(poster);
        if (last == null || Duration.between(last, now).abs().toHours() >= 1) {
            record(ROUTINE, site, detail);
            Sql.afterCommit(() -> readingsRecorded.put(poster, now));
        }
    }

    /** Only the entries of posted readings. All others are kept for good. */
    public void deleteRoutine(Instant before) {
        sql.sql("delete from audit where action = ? and at < ?")
                .params(ROUTINE, Sql.time(before))
                .update();
    }

    /** A detail for settings: all of them at first, and afterwards those that changed, with what they were. */
    public String difference(@Nullable Object before, Object after) {
        return difference(before, after, answers);
    }

    /** @deprecated use {@link #difference(Object, Object)} */
    @Deprecated
    public static String changes(@Nullable Object before, Object after) {
        return difference(
                before, after, AnswerStyle.applyTo(JsonMapper.builder()).build());
    }

    private static String difference(@Nullable Object before, Object after, JsonMapper mapper) {
        JsonNode was = before == null ? mapper.createObjectNode() : mapper.valueToTree(before);
        JsonNode is = mapper.valueToTree(after);
        var names = new LinkedHashSet<>(is.propertyNames());
        names.addAll(was.propertyNames());
        String changes = names.stream()
                .filter(name -> !shown(is.path(name)).equals(shown(was.path(name))))
                .map(name -> name + " " + shown(is.path(name))
                        + (before == null ? "" : " (was " + shown(was.path(name)) + ")"))
                .collect(Collectors.joining(", "));
        return changes.isEmpty() ? "nothing changed" : changes;
    }

    private static String shown(JsonNode setting) {
        return setting.isMissingNode() || (setting.isContainer() && setting.isEmpty()) ? "none" : setting.toString();
    }

    void recordAs(String actor, String action, String subject, @Nullable String detail) {
        sql.sql("insert into audit (at, actor, action, subject, detail) values (?, ?, ?, ?, ?)")
                .params(Sql.time(clock.instant()), actor, action, subject)
                .param(detail)
                .update();
    }

    Page<AuditEntry> newestFirst(@Nullable String actor, @Nullable String subject, Paging paging) {
        List<AuditEntry> entries = sql.sql("select * from audit where id < :before"
                        + (actor == null ? "" : " and actor = :actor")
                        + (subject == null ? "" : " and subject = :subject")
                        + " order by id desc limit :fetch")
                .param("before", paging.before())
                .param("actor", actor)
                .param("subject", subject)
                .param("fetch", paging.fetch())
                .query((row, n) -> new AuditEntry(
                        row.getLong("id"),
                        Sql.instant(row, "at"),
                        row.getString("actor"),
                        row.getString("action"),
                        row.getString("subject"),
                        row.getString("detail")))
                .list();
        return paging.page(entries, AuditEntry::id);
    }
}
