package org.shorecast.sites;

import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shorecast.api.Problem;
import org.shorecast.stations.Station;
import org.shorecast.stations.StationUse;
import org.shorecast.stations.Stations;
import org.springframework.stereotype.Component;

/** What a change of station means for the sites that broadcast on it. */
@Component
class StationsInUse implements StationUse {
    private final Sites sites;
    private final Stations stations;
    private final PracticeReadings practice;
    private final Clock clock;

    StationsInUse(Sites sites, Stations stations, PracticeReadings practice, Clock clock) {
        this.sites = sites;
        this.stations = stations;
        this.practice = practice;
        this.clock = clock;
    }

    @Override
    public void afterChange(Station before, Station after) {
        for (String id : before.simulated() && !after.simulated() ? usersOf(before) : List.<String>of()) {
            sites.changeAlong(id, site -> {
                Map<String, Station> now = stations.byId(site.settings().stations());
                var earlier = new HashMap<>(now);
                earlier.put(before.id(), before);
                return practice.withholdIfPracticeEnds(site, earlier.values(), now.values(), clock.instant());
            });
        }
    }

    private List<String> usersOf(Station station) {
        return sites.stored().stream()
                .filter(site -> site.settings().stations().contains(station.id()))
                .map(Site::id)
                .toList();
    }

    /** A site must not fall silent because its station was deleted. */
    @Override
    public void beforeDelete(Station station, boolean force) {
        List<String> users = usersOf(station);
        if (!users.isEmpty()) {
            throw Problem.conflict("These sites broadcast on \"" + station.id() + "\": " + String.join(", ", users)
                    + ". Give them another station first.");
        }
    }
}
