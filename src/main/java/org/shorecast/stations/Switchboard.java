package org.shorecast.stations;

import java.util.HashMap;
import java.util.Map;
import org.shorecast.access.Audit;
import org.shorecast.access.Caller;
import org.shorecast.alarms.Alarms;
import org.shorecast.database.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The switch that silences a station. It is apart from the settings, so that saving those never turns it back. */
@Service
public class Switchboard {
    private static final String ALARM = "station-silenced";

    private final JdbcClient jdbc;
    private final Audit audit;
    private final Alarms alarms;

    Switchboard(JdbcClient jdbc, Audit audit, Alarms alarms) {
        this.jdbc = jdbc;
        this.audit = audit;
        this.alarms = alarms;
    }

    /** Whether the station may send on the line of these settings. If so, that holds until the transaction ends. */
    public boolean clears(Station station) {
        return !jdbc.sql(
                        "select 1 from station where id = ? and link = ? and mmsi = ? and silenced_by is null for share")
                .params(station.id(), station.link(), station.mmsi().value())
                .query()
                .listOfRows()
                .isEmpty();
    }

    /** Waits for a write that is under way, so that none starts after it has answered. */
    @Transactional
    void silence(Station station) {
        String caller = Caller.name();
        if (jdbc.sql("update station set silenced_by = ? where id = ? and silenced_by is null")
                        .params(caller, station.id())
                        .update()
                > 0) {
            audit.record("station.silence", station.subject(), station.name());
            String text = station.name() + " was silenced by " + caller
                    + ". It sends nothing, not even cancellations, until it is resumed.";
            Sql.afterCommit(() -> alarms.raise(ALARM, station.subject(), text));
        }
    }

    @Transactional
    void resume(Station station) {
        if (jdbc.sql("update station set silenced_by = null where id = ? and silenced_by is not null")
                        .param(station.id())
                        .update()
                > 0) {
            audit.record("station.resume", station.subject(), station.name());
        }
        Sql.afterCommit(() -> alarms.clear(ALARM, station.subject()));
    }

    /** Who silenced each station that is silenced. */
    Map<String, String> silenced() {
        var silenced = new HashMap<String, String>();
        jdbc.sql("select id, silenced_by from station where silenced_by is not null")
                .query(row -> {
                    silenced.put(row.getString(1), row.getString(2));
                });
        return silenced;
    }
}
