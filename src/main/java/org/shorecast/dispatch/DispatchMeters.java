package org.shorecast.dispatch;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.search.Search;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.shorecast.input.Input;
import org.shorecast.stations.Line;
import org.shorecast.stations.Station;
import org.springframework.stereotype.Component;

/** The metrics of the stations that this instance runs. */
@Component
class DispatchMeters {
    private static final String STATION = "station";
    private static final Duration[] LATENESS_BUCKETS = LongStream.of(
                    10, 25, 50, 100, 250, 1000, 10_000, 60_000, 600_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final Map<String, Double> demand = new ConcurrentHashMap<>();
    private final MeterRegistry registry;
    private final TransmissionReports reports;

    DispatchMeters(MeterRegistry registry, TransmissionReports reports) {
        this.registry = registry;
        this.reports = reports;
    }

    void watch(Line line) {
        String id = line.station().id();
        gauge("shorecast.link.up", id, () -> line.isUp() ? 1 : 0);
        gauge("shorecast.slots.budget", id, () -> line.station().slotsPerMinute());
        gauge("shorecast.slots.used", id, () -> reports.slotsUsed(id));
        gauge("shorecast.slots.demand", id, () -> demand.getOrDefault(id, 0.0));
    }

    void forget(Station station) {
        Search.in(registry).tag(STATION, station.id()).gauges().forEach(registry::remove);
        demand.remove(station.id());
    }

    void demand(Station station, double slotsPerMinute) {
        demand.put(station.id(), slotsPerMinute);
    }

    /** @param heldBack whether it had to wait for the slot budget, the spacing of repeats, or the station's answer */
    void sent(Station station, Duration lateness, boolean heldBack) {
        Timer.builder("shorecast.lateness")
                .tags(STATION, station.id(), "held_back", Boolean.toString(heldBack))
                .serviceLevelObjectives(LATENESS_BUCKETS)
                .register(registry)
                .record(lateness);
    }

    void closed(Station station, Transmission transmission) {
        String outcome = Input.nameOf(transmission.status().outcome());
        registry.counter("shorecast.transmissions", STATION, station.id(), "outcome", outcome)
                .increment();
    }

    private void gauge(String name, String stationId, Supplier<Number> value) {
        Gauge.builder(name, value).tag(STATION, stationId).register(registry);
    }
}
