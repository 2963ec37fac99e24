package org.shorecast.dispatch;

import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.shorecast.database.Sql;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Deletes old transmissions. Messages, their revisions and the audit trail are kept. */
@Component
class TransmissionRetention {
    private static final int BATCH = 5000;

    private final JdbcClient jdbc;
    private final Clock clock;
    private final Duration kept;

    TransmissionRetention(JdbcClient jdbc, Clock clock, @Value("${shorecast.keep-transmissions}") Duration kept) {
        if (kept.toDays() < 1) {
            throw new IllegalArgumentException("SHORECAST_KEEP_TRANSMISSIONS must be at least P1D; was " + kept);
        }
        this.jdbc = jdbc;
        this.clock = clock;
        this.kept = kept;
    }

    /** From the oldest ID up and in small steps: that needs no index on the time, and holds no lock for long. */
    @Scheduled(initialDelay = 5, fixedDelay = 60, timeUnit = TimeUnit.MINUTES)
    void deleteOld() {
        int deleted;
        do {
            deleted = jdbc.sql("""
                            delete from transmission
                            where id in (select id from transmission order by id limit ?) and at < ?""")
                    .params(BATCH, Sql.time(clock.instant().minus(kept)))
                    .update();
        } while (deleted > 0);
    }
}
