package org.shorecast.zones;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.shorecast.ais.Mmsi;
import org.shorecast.geo.Position;
import org.shorecast.geo.Speeds;
import org.shorecast.traffic.Vessels;

/** A zone that is ready to judge reports. */
final class WatchedZone {
    /** Below this speed the course over ground is mostly noise. */
    private static final double STEERAGE_KN = 1;

    private final ZoneExtent extent;
    private final List<ZoneArea> areas;
    private final Set<Mmsi> exempt;

    WatchedZone(ZoneExtent extent) {
        this.extent = extent;
        this.areas = extent.shapes().stream().map(ZoneArea::new).toList();
        this.exempt = extent.zone().except().stream().map(Mmsi::parse).collect(Collectors.toSet());
    }

    ZoneExtent extent() {
        return extent;
    }

    ZoneDefinition zone() {
        return extent.zone();
    }

    /** Her particulars are looked up only if all else holds. */
    boolean isMetBy(Sighting sighting, Vessels vessels) {
        ZoneConditions when = zone().when();
        if (!when.metAt(sighting.speedKn())
                || !(contains(sighting.position()) || liesAhead(sighting))
                || exempt.contains(sighting.ship().mmsi())
                || !extent.actsOn(sighting.ship().simulated(), sighting.at())) {
            return false;
        }
        return vessels.find(sighting.ship().mmsi(), sighting.ship().simulated())
                .map(vessel -> when.metBy(
                        vessel.particulars().lengthM(), vessel.particulars().shipTypeCode()))
                .orElseGet(() -> when.metBy(null, null));
    }

    boolean contains(Position position) {
        for (ZoneArea area : areas) {
            if (area.contains(position)) {
                return true;
            }
        }
        return false;
    }

    private boolean liesAhead(Sighting sighting) {
        Duration within = zone().when().enteringWithin();
        Double course = sighting.courseDeg();
        if (within == null || course == null || sighting.speedKn() < STEERAGE_KN) {
            return false;
        }
        double distanceM = Speeds.metresIn(sighting.speedKn(), within);
        for (ZoneArea area : areas) {
            if (area.liesAhead(sighting.position(), course, distanceM)) {
                return true;
            }
        }
        return false;
    }
}
