package org.shorecast.cli;

import java.sql.Connection;
import java.util.List;
import org.shorecast.database.Backup;
import org.shorecast.database.Restore;
import org.shorecast.database.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * Leaves the alarm that lists what a restore has brought back, and silences the stations if asked. It may use only columns
 * that every release has had.
 */
final class RestorePrecautions implements Restore.Precautions {
    private static final int MOST_IN_THE_ALARM = 100;
    private static final String BY = "restore";

    private final boolean silenced;
    private List<String> live = List.of();

    RestorePrecautions(boolean silenced) {
        this.silenced = silenced;
    }

    @Override
    public void take(Connection restored, Backup.Manifest manifest) {
        JdbcClient sql = JdbcClient.create(new SingleConnectionDataSource(restored, true));
        live = sql.sql("""
                        select '"' || title || '" on ' || array_to_string(stations, ', ') || ' (' || id || ')' from message
                        where state in ('SCHEDULED', 'ACTIVE', 'DELIVERED', 'UNCONFIRMED')
                        and coalesce(ends_at, 'infinity') > ? order by seq""")
                .param(Sql.time(manifest.takenAt()))
                .query((row, n) -> row.getString(1).replaceAll("\\p{Cntrl}", " "))
                .list();
        sql.sql("update alarm set cleared_at = now() where kind = ? and cleared_at is null")
                .param(Restore.ALARM)
                .update();
        sql.sql("insert into alarm (kind, subject, text, raised_at) values (?, 'database', ?, now())")
                .params(Restore.ALARM, alarmText(manifest))
                .update();
        sql.sql(
                        "insert into audit (at, actor, action, subject, detail) values (now(), ?, 'database.restore', 'database', ?)")
                .params(BY, "as of " + manifest.takenAt() + (silenced ? ", with every station silenced" : ""))
                .update();
        if (silenced) {
            sql.sql("""
                            with silenced as (update station set silenced_by = ? where silenced_by is null returning id, name)
                            insert into alarm (kind, subject, text, raised_at)
                            select 'station-silenced', 'station:' || id,
                                   name || ' was silenced by the restore. It sends nothing, not even cancellations, until it is resumed.',
                                   now()
                            from silenced on conflict do nothing""").param(BY).update();
        }
    }

    /** For the person who ran the command. */
    String report() {
        String messages = live.isEmpty()
                ? "No message was in force then."
                : "These messages are live again, even if they have been cancelled or revised since:\n  "
                        + String.join("\n  ", live);
        return messages + "\n"
                + (silenced
                        ? "Every station is silenced. Review the messages and API keys, then resume the stations."
                        : "The stations are NOT silenced, and start sending with the service. To review first, restore again with --silenced.");
    }

    private String alarmText(Backup.Manifest manifest) {
        int listed = Math.min(live.size(), MOST_IN_THE_ALARM);
        return "The database was restored as of " + manifest.takenAt() + ", and knows nothing of what happened since. "
                + (live.isEmpty()
                        ? "No message came back."
                        : "These messages came back, even if they were cancelled or revised since: "
                                + String.join("; ", live.subList(0, listed))
                                + (live.size() > listed ? "; and " + (live.size() - listed) + " more." : "."))
                + " Ships may hold newer messages that are no longer on record, and revoked API keys work again.";
    }
}
