package org.shorecast.alarms;

import java.util.concurrent.TimeUnit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Raises an alarm for an outage of the database. It is logged at once, and stored with its true times afterwards. */
@Component
class DatabaseWatch implements Runnable {
    private static final String KIND = "database-down";
    private static final String SUBJECT = "database";

    private final JdbcClient sql;
    private final Alarms alarms;

    DatabaseWatch(JdbcClient sql, Alarms alarms) {
        this.sql = sql;
        this.alarms = alarms;
    }

    @Scheduled(fixedDelay = 5, timeUnit = TimeUnit.SECONDS)
    @Override
    public void run() {
        try {
            sql.sql("select 1").query().singleValue();
            alarms.clear(KIND, SUBJECT);
        } catch (RuntimeException e) {
            alarms.raise(KIND, SUBJECT, "The database does not answer, so nothing is sent.");
        }
    }
}
