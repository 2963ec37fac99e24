package org.shorecast.sites;

import java.time.Instant;
import java.util.List;
import org.shorecast.catalog.Part;
import org.springframework.stereotype.Component;

/** What the sites have for the dispatcher. */
@Component
public class SiteBroadcasts {
    /** From memory. */
    public List<SiteBroadcast> on(String stationId) {
        return List.of();
    }

    /** The latest fresh readings as parts; none when nothing is fresh. */
    public List<Part> compose(SiteBroadcast broadcast, int maxSlots, Instant now) {
        return List.of();
    }
}
