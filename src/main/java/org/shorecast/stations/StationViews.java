package org.shorecast.stations;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorecast.alarms.Alarm;
import org.shorecast.alarms.Alarms;
import org.shorecast.stations.TransmitterReport.Transmitter;
import org.springframework.stereotype.Component;

/** Puts a station's health beside its settings. */
@Component
class StationViews {
    private final Lines lines;
    private final TransmitterReport dispatch;
    private final Alarms alarms;

    StationViews(Lines lines, TransmitterReport dispatch, Alarms alarms) {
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
            int slotsUsed) {}

    enum LinkStatus {
        UP,
        DOWN
    }

    List<StationView> of(List<Station> stations) {
        Set<String> stopped = alarms.active().stream()
                .filter(alarm -> TransponderAlarms.stopsTransmitting(alarm.kind()))
                .map(Alarm::subject)
                .collect(Collectors.toSet());
        return stations.stream()
                .map(station -> new StationView(
                        station, station.simulated(), health(station, stopped.contains(station.subject()))))
                .toList();
    }

    private StationHealth health(Station station, boolean stopped) {
        Optional<Line> line = lines.of(station.id());
        Optional<LinkState> state = line.map(Line::state);
        boolean up = state.filter(LinkState::up).isPresent();
        Transmitter reported = up ? dispatch.transmitter(station.id()) : Transmitter.UNKNOWN;
        return new StationHealth(
                up ? LinkStatus.UP : LinkStatus.DOWN,
                state.map(LinkState::detail).orElse(null),
                state.map(LinkState::since).orElse(null),
                line.map(Line::lastHeardAt).orElse(null),
                stopped ? Transmitter.FAILING : reported,
                dispatch.slotsUsed(station.id()));
    }
}
