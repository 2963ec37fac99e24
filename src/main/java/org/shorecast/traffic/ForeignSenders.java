package org.shorecast.traffic;

import java.util.List;
import org.shorecast.ais.Mmsi;
import org.shorecast.stations.Station;
import org.springframework.stereotype.Component;

/**
 * Ships take stations that share the first six digits of their MMSI for one source of linkage IDs. So a stranger among
 * them who uses an ID that we may use can replace or cancel our notice on every display,  and we theirs.
 */
@Component
class ForeignSenders {
    private final LapsingAlarms alarms;

    ForeignSenders(LapsingAlarms alarms) {
        this.alarms = alarms;
    }

    void heard(Reception reception, int linkageId, List<Station> ours) {
        Mmsi sender = reception.message().source();
        for (Station station : ours) {
            boolean clashes = station.mmsi().linkagePool() == sender.linkagePool()
                    && station.simulated() == reception.station().simulated()
                    && station.linkageIds().contains(linkageId);
            if (clashes) {
                alarms.raise(
                        LapsingAlarms.FOREIGN_SENDER,
                        station.subject(),
                        ("MMSI %s is not one of our stations, but shares the linkage IDs of %s and has used %d."
                                        + " Ships may replace our notices with its own. Agree on separate ranges of linkage IDs.")
                                .formatted(sender, station.name(), linkageId));
            }
        }
    }
}
