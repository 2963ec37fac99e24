package org.shorecast.sites;

import java.util.List;
import org.shorecast.api.Problem;
import org.shorecast.stations.Station;
import org.shorecast.stations.StationUse;
import org.springframework.stereotype.Component;

/** A site must not fall silent because its station was deleted. */
@Component
class StationsInUse implements StationUse {
    private final Sites sites;

    StationsInUse(Sites sites) {
        this.sites = sites;
    }

    @Override
    public void beforeDelete(Station station, boolean force) {
        List<String> users = sites.stored().stream()
                .filter(site -> site.settings().stations().contains(station.id()))
                .map(Site::id)
                .toList();
        if (!users.isEmpty()) {
            throw Problem.conflict("These sites broadcast on \"" + station.id() + "\": " + String.join(", ", users)
                    + ". Give them another station first.");
        }
    }
}
