package org.shorecast.traffic;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shorecast.ais.Mmsi;
import org.shorecast.alarms.Alarms;
import org.shorecast.stations.Station;
import org.springframework.stereotype.Component;

/**
 * Ships take stations that share the first six digits of their MMSI for one source of linkage IDs. So a stranger among
 * them who uses an ID that we may use can replace or cancel our notice on every display,  and we theirs.
 */
@Component
class ForeignSenders {
    private static final String KIND = "foreign-sender";
    private static final Duration SHOWS_FOR = Duration.ofHours(1);

    private final Map<String, Instant> lastHeard = new HashMap<>();
    private final Alarms alarms;

    ForeignSenders(Alarms alarms, Clock clock) {
        this.alarms = alarms;
        // An alarm from before the restart has its hour from now.
        alarms.active().stream()
                .filter(alarm -> alarm.kind().equals(KIND))
                .forEach(alarm -> lastHeard.put(alarm.subject(), clock.instant()));
    }

    void heard(Reception reception, int linkageId, List<Station> ours) {
        Mmsi sender = reception.message().source();
        for (Station station : ours) {
            boolean clashes = station.mmsi().linkagePool() == sender.linkagePool()
                    && station.simulated() == reception.station().simulated()
                    && station.linkageIds().contains(linkageId);
            if (clashes && lastHeard.put(station.subject(), reception.at()) == null) {
                alarms.raise(
                        KIND,
                        station.subject(),
                        ("MMSI %s is not one of our stations, but shares the linkage IDs of %s and has used %d."
                                        + " Ships may replace our notices with its own. Agree on separate ranges of linkage IDs.")
                                .formatted(sender, station.name(), linkageId));
            }
        }
    }

    void forgetOld(Instant now) {
        for (var sighting : Map.copyOf(lastHeard).entrySet()) {
            if (sighting.getValue().plus(SHOWS_FOR).isBefore(now)) {
                lastHeard.remove(sighting.getKey());
                alarms.clear(KIND, sighting.getKey());
            }
        }
    }
}
