package org.shorecast.zones;

import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.shorecast.api.Problem;
import org.shorecast.input.Refusal;
import org.shorecast.nmea.Inbound;
import org.shorecast.stations.Heard;
import org.shorecast.traffic.Vessels;
import org.shorecast.zones.Sighting.Ship;

/** Judges what the stations hear against the zones. It is used by one thread. */
final class ZoneJudge {
    private final Tracks tracks = new Tracks();
    private final ZoneEvents events;
    private final Vessels vessels;
    private final ZoneAlarms alarms;
    private Map<String, WatchedZone> zones = Map.of();
    private Map<Ship, List<ZoneEvent>> open = Map.of();
    private Instant tidyAt = Instant.MIN;

    ZoneJudge(ZoneEvents events, Vessels vessels, ZoneAlarms alarms) {
        this.events = events;
        this.vessels = vessels;
        this.alarms = alarms;
    }

    void watch(List<ZoneExtent> extents) {
        var next = new LinkedHashMap<String, WatchedZone>();
        for (ZoneExtent extent : extents) {
            String id = extent.zone().id();
            WatchedZone known = zones.get(id);
            if (known == null || !known.extent().equals(extent)) {
                known = new WatchedZone(extent);
                tracks.zoneChanged(id);
            }
            next.put(id, known);
        }
        zones = next;
    }

    void opened(List<ZoneEvent> stillOpen) {
        open = stillOpen.stream().collect(Collectors.groupingBy(ZoneEvent::ship));
    }

    void hear(Heard heard, Instant now) {
        String station = heard.station().id();
        if (heard.inbound() instanceof Inbound.Other vsi) {
            tracks.signal(station, vsi.fields());
            return;
        }
        tracks.heardSomethingElse(station);
        if (heard.inbound() instanceof Inbound.Vdm vdm && Sighting.mayBeIn(vdm)) {
            Sighting.in(vdm, heard.station().simulated(), heard.at(), now)
                    .ifPresent(sighting -> tracks.heard(sighting.ship(), station)
                            .ifPresentOrElse(
                                    track -> judge(track, track.add(sighting, station), sighting),
                                    alarms::reportsLost));
        }
        if (now.isAfter(tidyAt)) {
            tracks.forgetLost(now);
            tidyAt = now.plusSeconds(60);
        }
    }

    private void judge(Track track, Track.Verdict verdict, Sighting sighting) {
        if (verdict == Track.Verdict.COPY || verdict == Track.Verdict.DOUBTFUL) {
            return;
        }
        var met = new HashSet<String>();
        for (WatchedZone zone : zones.values()) {
            if (zone.isMetBy(sighting, vessels)) {
                met.add(zone.zone().id());
            }
        }
        for (ZoneEvent event : open.getOrDefault(sighting.ship(), List.of())) {
            if (!met.contains(event.zone())) {
                events.left(event.id());
            }
        }
        for (String id : track.meets(Set.copyOf(met))) {
            WatchedZone zone = zones.get(id);
            if (zone != null && met.contains(id) && !track.isQuiet(id, sighting.at())) {
                act(zone, track, sighting);
            }
        }
    }

    private void act(WatchedZone watched, Track track, Sighting sighting) {
        ZoneDefinition zone = watched.zone();
        List<String> heardBy = track.heardBy(zone.stations(), sighting.at());
        if (heardBy.isEmpty()) {
            return;
        }
        String name = vessels.find(sighting.ship().mmsi(), sighting.ship().simulated())
                .map(vessel -> vessel.particulars().name())
                .orElse(null);
        var encounter = new Encounter(zone, sighting, name, watched.contains(sighting.position()), heardBy);
        try {
            track.quiet(zone.id(), events.take(encounter, null));
        } catch (Refusal | Problem refusal) {
            // The refusal has undone its transaction, so the failure is recorded in another.
            track.quiet(zone.id(), events.take(encounter, "It was refused: " + refusal.getMessage()));
        }
    }
}
