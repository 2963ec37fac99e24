package org.shorecast.stations;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Envelope;
import org.shorecast.alarms.Alarms;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.SentenceReader;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Linkage IDs are pooled by the MMSI in the settings, but BBM and ABM go out under the unit's own. */
@Component
class IdentityAlarms {
    private static final String KIND = "wrong-mmsi";

    /** A unit may also report for other MMSIs, but its own Message 4 comes every ten seconds. */
    private static final Duration WITHOUT_OWN_REPORT = Duration.ofSeconds(30);

    private static final int LINES_LOOKED_AT = 40;

    private final Map<String, Instant> onlyOthersSince = new ConcurrentHashMap<>();
    private final Lines lines;
    private final Alarms alarms;

    IdentityAlarms(Lines lines, Alarms alarms) {
        this.lines = lines;
        this.alarms = alarms;
    }

    @EventListener
    void on(Heard heard) {
        if (!(heard.inbound() instanceof Inbound.Vdm vdo
                && vdo.own()
                && vdo.bits().length() >= 38)) {
            return;
        }
        Station station = heard.station();
        long source = vdo.bits().unsigned(8, 30);
        boolean report = vdo.messageId() == 4;
        if (!report
                && Envelope.open(vdo.bits())
                        .filter(sent -> weAskedFor(sent, station))
                        .isEmpty()) {
            return;
        }
        if (source == station.mmsi().value()) {
            onlyOthersSince.remove(station.id());
            alarms.clear(KIND, station.subject());
        } else if (!report
                || !heard.at()
                        .isBefore(onlyOthersSince
                                .computeIfAbsent(station.id(), id -> heard.at())
                                .plus(WITHOUT_OWN_REPORT))) {
            alarms.raise(
                    KIND,
                    station.subject(),
                    "%s transmits as MMSI %09d, but its settings say %s."
                            .formatted(station.name(), source, station.mmsi()));
        }
    }

    /** By BBM or ABM. A VDM of ours bears the MMSI that we gave it, which says nothing of the unit's. */
    private boolean weAskedFor(Envelope sent, Station station) {
        List<String> written = lines.of(station.id()).stream()
                .flatMap(line -> line.log().after(0).stream())
                .filter(line -> line.direction() == LineLog.Direction.OUT)
                .map(LineLog.LoggedLine::text)
                .toList();
        return SentenceReader.readAll(written.subList(Math.max(0, written.size() - LINES_LOOKED_AT), written.size()))
                .stream()
                .anyMatch(inbound -> inbound instanceof Inbound.Request request
                        && begins(
                                sent.payload(),
                                request.from(station.mmsi(), false).payload()));
    }

    /** A unit pads the payload to a whole byte. */
    private static boolean begins(Bits sent, Bits asked) {
        int length = Math.min(sent.length(), asked.length());
        return Math.abs(sent.length() - asked.length()) < 8
                && sent.slice(0, length).equals(asked.slice(0, length));
    }
}
