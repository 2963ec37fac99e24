package org.shorecast.sites;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.shorecast.sites.readings.Held;
import org.shorecast.sites.readings.Latest;
import org.shorecast.sites.readings.ReadingStore;
import org.shorecast.stations.Station;
import org.springframework.stereotype.Component;

/** Keeps what a site was given while it sent on simulators alone from ever reaching a real station. */
@Component
class PracticeReadings {
    private static final String REASON = "it was taken while the site sent on simulated stations only";

    /** Longer than new readings are judged against old ones, for spikes, stuck sensors and trends. */
    private static final Duration STILL_COMPARED = Duration.ofDays(1);

    private final ReadingStore store;

    PracticeReadings(ReadingStore store) {
        this.store = store;
    }

    /**
     * Within a change of the site.
     *
     * @param before its stations as they were, and {@code after} as they are now
     */
    Site withholdIfPracticeEnds(Site site, Collection<Station> before, Collection<Station> after, Instant now) {
        if (!isPractice(before) || isPractice(after)) {
            return site;
        }
        store.setAside(site.id(), now.minus(site.settings().maxAge()).minus(STILL_COMPARED), REASON, now);
        List<Held> withheld = site.latest().held().stream()
                .map(held -> new Held(held.source(), held.reading().withheldFor(REASON), held.receivedAt()))
                .toList();
        return new Site(site.id(), site.settings(), new Latest(withheld), site.news(), site.awakeSince());
    }

    private static boolean isPractice(Collection<Station> stations) {
        return !stations.isEmpty() && stations.stream().allMatch(Station::simulated);
    }
}
