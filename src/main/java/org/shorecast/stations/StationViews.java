package org.shorecast.stations;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorecast.alarms.Alarm;
import org.shorecast.alarms.Alarms;
import org.shorecast.cluster.Leases;
import org.shorecast.stations.TransmitterReport.Transmitter;
import org.springframework.stereotype.Component;

/** Puts a station's health beside its settings. */
@Component
class StationViews {
    private final Lines lines;
    private final TransmitterReport dispatch;
    private final Alarms alarms;
    private final Leases leases;
    private final Switchboard switchboard;

    StationViews(Lines lines, TransmitterReport dispatch, Alarms alarms, Leases leases, Switchboard switchboard) {
        this.leases = leases;
        this.switchboard = switchboard;
        this.lines = lines;
        this.dispatch = dispatch;
        this.alarms = alarms;
    }

    record StationView(@JsonUnwrapped Station settings, boolean simulated, StationHealth health) {}

    record StationHealth(
            LinkStatus link,
            @Nullable String detail,
            @Nullable Instant since,
            @Nullable Instant lastHeardAt,
            Transmitter transmitter,
            int slotsUsed,
            @Nullable String instance,
            @Nullable String silencedBy) {}

    enum LinkStatus {
        UP,
        DOWN
    }

    List<StationView> of(List<Station> stations) {
        Set<String> stopped = alarms.active().stream()
                .filter(alarm -> TransponderAlarms.stopsTransmitting(alarm.kind()))
                .map(Alarm::subject)
                .collect(Collectors.toSet());
        Map<String, String> holders = leases.holders(Station.LEASE);
        Map<String, String> silenced = switchboard.silenced();
        return stations.stream()
                .map(station -> new StationView(
                        station,
                        station.simulated(),
                        health(
                                station,
                                stopped.contains(station.subject()),
                                holders.get(station.id()),
                                silenced.get(station.id()))))
                .toList();
    }

    private StationHealth health(
            Station station, boolean stopped, @Nullable String instance, @Nullable String silencedBy) {
        Optional<LinkState> state = instance == null ? Optional.empty() : lines.state(station.id());
        boolean up = state.filter(LinkState::up).isPresent();
        Transmitter reported = up ? dispatch.transmitter(station.id()) : Transmitter.UNKNOWN;
        return new StationHealth(
                up ? LinkStatus.UP : LinkStatus.DOWN,
                instance == null
                        ? "no instance is running this station"
                        : state.map(LinkState::detail).orElse(null),
                state.map(LinkState::since).orElse(null),
                state.map(LinkState::lastHeardAt).orElse(null),
                stopped ? Transmitter.FAILING : reported,
                dispatch.slotsUsed(station.id()),
                instance,
                silencedBy);
    }
}
