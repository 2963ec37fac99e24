package org.shorecast.zones;

import java.util.List;
import org.shorecast.api.Problem;
import org.shorecast.stations.Station;
import org.shorecast.stations.StationUse;
import org.springframework.stereotype.Component;

/** Keeps a station from being deleted while a zone counts on it. */
@Component
class ZoneStations implements StationUse {
    private final ZoneEntity.Repository zones;

    ZoneStations(ZoneEntity.Repository zones) {
        this.zones = zones;
    }

    @Override
    public void beforeDelete(Station station, boolean force) {
        List<String> users = zones.findAllByOrderByName().stream()
                .filter(zone -> zone.stations().contains(station.id()))
                .map(ZoneEntity::name)
                .toList();
        if (!users.isEmpty()) {
            throw Problem.conflict("These zones send on \"" + station.id() + "\": " + String.join(", ", users)
                    + ". Give them another station first.");
        }
    }
}
