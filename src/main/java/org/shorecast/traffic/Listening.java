package org.shorecast.traffic;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.shorecast.ais.Envelope;
import org.shorecast.cluster.Leases;
import org.shorecast.decoder.AisMessage;
import org.shorecast.decoder.Undecodable;
import org.shorecast.nmea.Inbound;
import org.shorecast.stations.Heard;
import org.shorecast.stations.Lines;
import org.shorecast.stations.Station;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Takes what a station hears, on its line's own thread: so only what is quick and in memory happens here. */
@Component
class Listening {
    private static final String LOAD = "load";

    private final Map<String, LoadMeter> meters = new ConcurrentHashMap<>();
    private final Vessels vessels;
    private final Inbox inbox;
    private final Lines lines;
    private final Leases leases;
    private final Clock clock;

    Listening(Vessels vessels, Inbox inbox, Lines lines, Leases leases, Clock clock) {
        this.vessels = vessels;
        this.inbox = inbox;
        this.lines = lines;
        this.leases = leases;
        this.clock = clock;
    }

    @EventListener
    void on(Heard heard) {
        if (!(heard.inbound() instanceof Inbound.Vdm vdm)
                || vdm.messageId() == 0
                || (vdm.own() && vdm.channel() == null)) {
            return;
        }
        meters.computeIfAbsent(heard.station().id(), id -> new LoadMeter()).count(vdm, heard.at());
        if (vdm.own()) {
            return;
        }
        try {
            vessels.heard(heard.station(), heard.at(), AisMessage.of(vdm.bits()));
            Envelope.openAny(vdm.bits())
                    .ifPresent(message -> inbox.offer(
                            new Reception(heard.station(), heard.at(), vdm.channel(), vdm.bits(), message)));
        } catch (Undecodable noise) {
            // It took its slots, but says nothing.
        }
    }

    List<LoadMeter.ChannelLoad> loads(List<Station> stations, Instant now) {
        meters.keySet().retainAll(stations.stream().map(Station::id).collect(Collectors.toSet()));
        return stations.stream()
                .map(station -> notedElsewhere(station)
                        .orElseGet(() -> meters.computeIfAbsent(station.id(), id -> new LoadMeter())
                                .read(station, now)))
                .toList();
    }

    /** For the other instances to show. */
    void noteLoads() {
        meters.forEach((id, meter) -> lines.of(id)
                .ifPresent(line -> leases.note(line.lease(), LOAD, meter.read(line.station(), clock.instant()))));
    }

    private Optional<LoadMeter.ChannelLoad> notedElsewhere(Station station) {
        return lines.of(station.id()).isPresent()
                ? Optional.empty()
                : leases.noted(Station.LEASE, station.id(), LOAD, LoadMeter.ChannelLoad.class);
    }
}
