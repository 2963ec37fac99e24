package org.shorecast.zones;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shorecast.zones.Sighting.Ship;

/** The tracks of all ships that this instance hears. It is used by one thread. */
final class Tracks {
    /** Far more than any network of shore stations hears in seven minutes. */
    private static final int MOST = 50_000;

    private final Map<Ship, Track> tracks = new HashMap<>();

    /** A station's VSI sentence tells of the report that came just before it. */
    private final Map<String, Track> lastHeard = new HashMap<>();

    /** Empty if there is no room for another ship. */
    Optional<Track> heard(Ship ship, String station) {
        Track track = tracks.size() < MOST ? tracks.computeIfAbsent(ship, first -> new Track()) : tracks.get(ship);
        if (track != null) {
            lastHeard.put(station, track);
        }
        return Optional.ofNullable(track);
    }

    void heardSomethingElse(String station) {
        lastHeard.remove(station);
    }

    /** The fields of VSI are the station, a link to the VDM, the time, the slot, dBm and the signal-to-noise ratio. */
    void signal(String station, List<String> vsi) {
        Track track = lastHeard.remove(station);
        if (track != null && vsi.size() > 4 && vsi.get(4).matches("-?\\d{1,3}(\\.\\d+)?")) {
            track.signal(station, Double.parseDouble(vsi.get(4)));
        }
    }

    /** Ships are judged afresh under a zone that has changed. */
    void zoneChanged(String zone) {
        tracks.values().forEach(track -> track.wake(zone));
    }

    void forgetLost(Instant now) {
        tracks.values().removeIf(track -> track.isLost(now));
    }
}
