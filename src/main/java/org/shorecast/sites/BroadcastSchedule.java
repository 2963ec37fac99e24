package org.shorecast.sites;

import java.time.Instant;
import java.util.Optional;

/** When a site is on the air, which only the dispatcher knows. */
public interface BroadcastSchedule {
    Optional<Instant> nextAt(String siteId);

    Optional<Instant> lastAt(String siteId);
}
