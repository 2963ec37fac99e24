package org.shorecast.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.shorecast.ais.Mmsi;
import org.shorecast.alarms.Alarms;
import org.shorecast.nmea.Inbound;
import org.shorecast.stations.Heard;
import org.shorecast.stations.Station;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Linkage IDs are pooled by the MMSI in the settings, but BBM and ABM go out under the unit's own. */
@Component
class IdentityAlarms {
    private static final String KIND = "wrong-mmsi";

    /** A unit may also report for other MMSIs, but its own Message 4 comes every ten seconds. */
    private static final Duration WITHOUT_OWN_REPORT = Duration.ofSeconds(30);

    private final Map<String, Instant> onlyOthersSince = new ConcurrentHashMap<>();
    private final Alarms alarms;

    IdentityAlarms(Alarms alarms) {
        this.alarms = alarms;
    }

    @EventListener
    void on(Heard heard) {
        if (heard.inbound() instanceof Inbound.Vdm vdo
                && vdo.own()
                && vdo.bits().length() >= 38
                && vdo.messageId() == 4) {
            Station station = heard.station();
            var source = new Mmsi((int) vdo.bits().unsigned(8, 30));
            Instant since = onlyOthersSince.computeIfAbsent(station.id(), id -> heard.at());
            if (source.equals(station.mmsi()) || !heard.at().isBefore(since.plus(WITHOUT_OWN_REPORT))) {
                transmitsAs(station, source);
            }
        }
    }

    void transmitsAs(Station station, Mmsi source) {
        if (source.equals(station.mmsi())) {
            onlyOthersSince.remove(station.id());
            alarms.clear(KIND, station.subject());
        } else {
            alarms.raise(
                    KIND,
                    station.subject(),
                    station.name() + " transmits as MMSI " + source + ", but its settings say " + station.mmsi() + ".");
        }
    }
}
