package org.shorecast.alarms;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.shorecast.api.Events;
import org.shorecast.database.EmbeddedPostgres;
import org.shorecast.database.WriteCheck;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Raises an alarm for an outage of the database. It is logged at once, and stored with its true times afterwards. */
@Component
class DatabaseWatch implements Runnable {
    private static final String KIND = "database-down";
    private static final String SUBJECT = "database";
    /** The embedded server's write-ahead log alone may grow by this much. */
    private static final long LOW_MEGABYTES = 256;

    private final WriteCheck database;
    private final Alarms alarms;
    private final Events events;
    private final Optional<EmbeddedPostgres> embedded;

    DatabaseWatch(WriteCheck database, Alarms alarms, Events events, Optional<EmbeddedPostgres> embedded) {
        this.database = database;
        this.alarms = alarms;
        this.events = events;
        this.embedded = embedded;
    }

    @Scheduled(fixedDelay = 5, timeUnit = TimeUnit.SECONDS)
    @Override
    public void run() {
        embedded.ifPresent(server -> watchTheDisk(server.freeBytes() >> 20));
        Optional<String> fault = database.fault();
        if (fault.isEmpty()) {
            alarms.clear(KIND, SUBJECT);
        } else {
            alarms.raise(KIND, SUBJECT, "Nothing is sent, because the database " + fault.get() + ".");
            // A heartbeat would tell a console that all is as it shows. Without one it warns, until it can sign in
            // again.
            events.closeAll();
        }
    }

    private void watchTheDisk(long freeMegabytes) {
        if (freeMegabytes < LOW_MEGABYTES) {
            alarms.raise(
                    "disk-low",
                    SUBJECT,
                    "The database's disk has less than " + LOW_MEGABYTES
                            + " MB free. Once it is full, nothing is sent.");
        } else if (freeMegabytes > LOW_MEGABYTES * 5 / 4) {
            alarms.clear("disk-low", SUBJECT);
        }
    }
}
