package org.shorecast.alarms;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.shorecast.api.Events;
import org.shorecast.database.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
@org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization
class AlarmStore {
    private final JdbcClient sql;
    private final Events events;

    AlarmStore(JdbcClient sql, Events events) {
        this.sql = sql;
        this.events = events;
    }

    void raise(String kind, String subject, String text, Instant at) {
        announce(sql.sql("""
                        insert into alarm (kind, subject, text, raised_at) values (?, ?, ?, ?)
                        on conflict (subject, kind) where cleared_at is null do update set text = excluded.text
                        returning id""").params(kind, subject, text, Sql.time(at)));
    }

    void clear(String kind, String subject, Instant at) {
        announce(sql.sql(
                        "update alarm set cleared_at = ? where kind = ? and subject = ? and cleared_at is null returning id")
                .params(Sql.time(at), kind, subject));
    }

    /** False if someone already has. */
    boolean acknowledge(long id, String by, Instant at) {
        return announce(sql.sql(
                        "update alarm set acknowledged_by = ?, acknowledged_at = ? where id = ? and acknowledged_at is null returning id")
                .params(by, Sql.time(at), id));
    }

    Optional<Alarm> find(long id) {
        return sql.sql("select * from alarm where id = ?")
                .param(id)
                .query(AlarmStore::read)
                .optional();
    }

    List<Alarm> newestFirst(boolean clearedToo, long before, int count) {
        return sql.sql("select * from alarm where id < ?" + (clearedToo ? "" : " and cleared_at is null")
                        + " order by id desc limit ?")
                .params(before, count)
                .query(AlarmStore::read)
                .list();
    }

    private boolean announce(JdbcClient.StatementSpec change) {
        Optional<String> id = change.query(String.class).optional();
        id.ifPresent(changed -> events.publish("alarm", changed));
        return id.isPresent();
    }

    private static Alarm read(ResultSet row, int number) throws SQLException {
        return new Alarm(
                row.getLong("id"),
                row.getString("kind"),
                row.getString("subject"),
                row.getString("text"),
                Sql.instant(row, "raised_at"),
                Sql.optionalInstant(row, "cleared_at"),
                row.getString("acknowledged_by"),
                Sql.optionalInstant(row, "acknowledged_at"));
    }
}
