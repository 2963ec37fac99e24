package org.shorecast.alarms;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import org.shorecast.access.Audit;
import org.shorecast.database.Sql;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Cleared alarms, and the audit entries of posted readings, are kept as long as the record of what was sent. */
@Component
class AlarmRetention {
    private final AlarmEntity.Repository alarms;
    private final Audit audit;
    private final Clock clock;
    private final Duration kept;

    AlarmRetention(
            AlarmEntity.Repository alarms,
            Audit audit,
            Clock clock,
            @Value("${shorecast.keep-transmissions}") Duration kept) {
        this.alarms = alarms;
        this.audit = audit;
        this.clock = clock;
        this.kept = kept;
    }

    @Scheduled(initialDelay = 10, fixedDelay = 24 * 60, timeUnit = TimeUnit.MINUTES)
    void deleteOld() {
        Instant before = clock.instant().minus(kept);
        Sql.unlessAway(() -> {
            alarms.deleteClearedBefore(before);
            audit.deleteRoutine(before);
        });
    }
}
