package org.shorecast.zones;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.shorecast.stations.Station;

/** What counts against the caps at one time. Practice is counted apart, so that it never holds back a real text. */
record Caps(List<ZoneEvent> counted) {
    static Caps at(Instant now, ZoneEvent.Repository events) {
        return new Caps(
                events.findByStatusOrActedAtAfter(ZoneEventStatus.PROPOSED, now.minus(Duration.ofHours(1))).stream()
                        .filter(event -> event.status() == ZoneEventStatus.PROPOSED
                                || event.status().usesAir())
                        .toList());
    }

    boolean reachedBy(ZoneDefinition zone, boolean simulated) {
        return counted.stream()
                        .filter(event ->
                                event.zone().equals(zone.id()) && event.ship().simulated() == simulated)
                        .count()
                >= zone.maxPerHour();
    }

    boolean reachedBy(Station station) {
        return counted.stream()
                        .filter(event -> station.id().equals(event.station()))
                        .count()
                >= station.zoneTextsPerHour();
    }
}
