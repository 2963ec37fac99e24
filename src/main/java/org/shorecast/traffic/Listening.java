package org.shorecast.traffic;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.shorecast.ais.Envelope;
import org.shorecast.decoder.AisMessage;
import org.shorecast.decoder.Undecodable;
import org.shorecast.nmea.Inbound;
import org.shorecast.stations.Heard;
import org.shorecast.stations.Station;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Takes what a station hears, on its line's own thread: so only what is quick and in memory happens here. */
@Component
class Listening {
    private final Map<String, LoadMeter> meters = new ConcurrentHashMap<>();
    private final Vessels vessels;
    private final Inbox inbox;

    Listening(Vessels vessels, Inbox inbox) {
        this.vessels = vessels;
        this.inbox = inbox;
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
            Envelope.open(vdm.bits())
                    .ifPresent(message -> inbox.offer(
                            new Reception(heard.station(), heard.at(), vdm.channel(), vdm.bits(), message)));
        } catch (Undecodable noise) {
            // It took its slots, but says nothing.
        }
    }

    List<LoadMeter.ChannelLoad> loads(List<Station> stations, Instant now) {
        meters.keySet().retainAll(stations.stream().map(Station::id).collect(Collectors.toSet()));
        return stations.stream()
                .map(station -> meters.computeIfAbsent(station.id(), id -> new LoadMeter())
                        .read(station, now))
                .toList();
    }
}
