package org.shorecast.access;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.Page;
import org.shorecast.api.Paging;
import org.shorecast.database.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The trail of who changed what. */
@Component
public class Audit {
    private final JdbcClient sql;
    private final Clock clock;

    record AuditEntry(
            long id,
            Instant at,
            String actor,
            String action,
            String subject,
            @Nullable String detail) {}

    Audit(JdbcClient sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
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
