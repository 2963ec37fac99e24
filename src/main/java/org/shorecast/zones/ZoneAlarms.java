package org.shorecast.zones;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import org.shorecast.alarms.Alarms;
import org.shorecast.stations.Station;
import org.springframework.stereotype.Component;

/** Tells the watch when ships that should be told are not. */
@Component
class ZoneAlarms {
    private static final String CAP = "zone-cap";
    private static final String FAILED = "zone-text-failed";
    private static final String REPORTS_LOST = "zone-reports-lost";

    private final Alarms alarms;

    ZoneAlarms(Alarms alarms) {
        this.alarms = alarms;
        alarms.clearWhenAcknowledged(FAILED);
        alarms.clearWhenAcknowledged(REPORTS_LOST);
    }

    /** True if a cap is reached. */
    boolean update(Caps caps, List<ZoneDefinition> zones, Collection<Station> stations) {
        var reached = new HashMap<String, String>();
        for (ZoneDefinition zone : zones) {
            boolean real = caps.reachedBy(zone, false);
            if (real || caps.reachedBy(zone, true)) {
                reached.put(
                        Zones.subject(zone.id()),
                        "The zone \"" + zone.name() + "\" has reached its cap of " + zone.maxPerHour()
                                + " texts in an hour. No more " + (real ? "" : "simulated ")
                                + "ships are told until there is room.");
            }
        }
        for (Station station : stations) {
            if (caps.reachedBy(station)) {
                reached.put(
                        station.subject(),
                        station.name() + " has reached its cap of " + station.zoneTextsPerHour()
                                + " zone texts in an hour. It sends no more of them until there is room.");
            }
        }
        alarms.active().stream()
                .filter(alarm -> alarm.kind().equals(CAP) && !reached.containsKey(alarm.subject()))
                .forEach(alarm -> alarms.clear(CAP, alarm.subject()));
        reached.forEach((subject, text) -> alarms.raise(CAP, subject, text));
        return !reached.isEmpty();
    }

    void failed(ZoneEventView event) {
        String ship = event.ship() == null ? event.mmsi() : event.ship() + " (" + event.mmsi() + ")";
        alarms.raise(
                FAILED,
                Zones.subject(event.zone()),
                "The text of the zone \"" + event.zoneName() + "\" was not sent to " + ship + ". " + event.detail());
    }

    void reportsLost() {
        alarms.raise(
                REPORTS_LOST,
                "service",
                "Position reports came faster than the zones could judge them, and some were passed over. A ship may have been told late.");
    }

    void deleted(String zone) {
        alarms.clearAll(Zones.subject(zone));
    }
}
