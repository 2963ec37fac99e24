package org.shorecast.sites;

import java.time.Clock;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import org.shorecast.database.Sql;
import org.shorecast.sites.readings.ReadingStore;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Readings that a clock set back has left in the future are set aside. Kept, they would make every new reading look
 * late, and pass for fresh when the clock came round to their time again.
 */
@Component
class ClockSteps {
    private final Sites sites;
    private final ReadingStore store;
    private final Clock clock;
    /** The clock may have been set while the service was down. */
    private Instant lastLook = Instant.MAX;

    ClockSteps(Sites sites, ReadingStore store, Clock clock) {
        this.sites = sites;
        this.store = store;
        this.clock = clock;
    }

    /** Only at a step, or a standby whose clock is always behind would keep throwing out the others' readings. */
    @Scheduled(fixedDelay = 2, timeUnit = TimeUnit.SECONDS)
    synchronized void look() {
        Instant now = clock.instant();
        if (!now.isBefore(lastLook) || Sql.unlessAway(() -> followAll(now))) {
            lastLook = now;
        }
    }

    /** Within a {@link Sites#change}. */
    Site follow(Site site, Instant now) {
        if (!site.isAheadOf(now)) {
            return site;
        }
        store.setAsideFuture(site.id(), now);
        return site.setBackTo(now);
    }

    private void followAll(Instant now) {
        for (Site site : sites.all()) {
            if (site.isAheadOf(now)) {
                sites.change(site.id(), stored -> stored.map(it -> follow(it, clock.instant())));
            }
        }
    }
}
