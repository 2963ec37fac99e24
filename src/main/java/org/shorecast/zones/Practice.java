package org.shorecast.zones;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.shorecast.access.Audit;
import org.shorecast.ais.Mmsi;
import org.shorecast.api.Problem;
import org.shorecast.cluster.PeerNews;
import org.shorecast.cluster.Peers;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.geo.Speeds;
import org.shorecast.simulator.Passage;
import org.shorecast.stations.Line;
import org.shorecast.stations.Lines;
import org.shorecast.stations.Station;
import org.shorecast.stations.Stations;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Sends a simulated ship through a zone, in a way that meets its conditions. */
@Component
class Practice {
    private static final String NEWS = ".practice";
    private static final int FIRST_MMSI = 366_991_000;
    private static final int CARGO = 70;

    private final Zones zones;
    private final Stations stations;
    private final Lines lines;
    private final Peers peers;
    private final Audit audit;
    private final Clock clock;

    /** The ship that is on her way. */
    record PracticeShip(String mmsi, String name, String station) {}

    Practice(Zones zones, Stations stations, Lines lines, Peers peers, Audit audit, Clock clock) {
        this.zones = zones;
        this.stations = stations;
        this.lines = lines;
        this.peers = peers;
        this.audit = audit;
        this.clock = clock;
    }

    PracticeShip start(String id) {
        ZoneExtent extent = zones.get(id);
        String idle = extent.idle(clock.instant());
        if (idle != null) {
            throw Problem.conflict("This zone would not act. " + idle);
        }
        Station station = extent.zone().stations().stream()
                .flatMap(each -> stations.find(each).stream())
                .filter(Station::simulated)
                .findFirst()
                .orElseThrow(() ->
                        Problem.conflict("Practice needs a simulated station. Add one to the stations of this zone."));
        Passage passage =
                through(new ZoneArea(extent.shapes().get(0)), extent.zone().when());
        if (!write(station.id(), passage.toSentence())) {
            peers.tell(NEWS, station.id() + " " + passage.toSentence());
        }
        audit.record(
                Zones.EVENT + ".practice",
                Zones.subject(id),
                "Simulated ship " + passage.mmsi() + " on " + station.name());
        return new PracticeShip(passage.mmsi().toString(), Passage.SHIP_NAME, station.id());
    }

    /** The simulator may run in another instance. */
    @EventListener
    void asked(PeerNews news) {
        String[] words = news.id().split(" ", 2);
        if (news.kind().equals(NEWS)
                && words.length == 2
                && stations.find(words[0]).filter(Station::simulated).isPresent()) {
            write(words[0], words[1]);
        }
    }

    private boolean write(String station, String sentence) {
        Line line = lines.of(station).filter(Line::isUp).orElse(null);
        if (line == null) {
            return false;
        }
        try {
            line.write(List.of(sentence));
            return true;
        } catch (IOException e) {
            throw Problem.conflict("The simulator did not take the ship: " + e.getMessage());
        }
    }

    private static Passage through(ZoneArea area, ZoneConditions when) {
        double least = Objects.requireNonNullElse(when.fasterThanKn(), 0.0);
        Double most = when.slowerThanKn();
        double speedKn = most == null ? Math.min(102, Math.max(12, least + 4)) : Math.floor((least + most) * 5) / 10;
        Position from = speedKn < 1
                ? area.middle()
                : Rhumb.destination(area.westernEdge(), 270, Speeds.metresIn(speedKn, Duration.ofSeconds(5)));
        ShipKinds.Codes type = when.shipTypes() == null
                ? null
                : ShipKinds.codes(when.shipTypes().get(0));
        return new Passage(
                new Mmsi(FIRST_MMSI + ThreadLocalRandom.current().nextInt(8000)),
                from,
                90,
                speedKn,
                type == null ? CARGO : type.first(),
                Math.max(120, Objects.requireNonNullElse(when.minLengthM(), 0)));
    }
}
