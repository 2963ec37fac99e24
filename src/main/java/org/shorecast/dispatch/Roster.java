package org.shorecast.dispatch;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorecast.database.Sql;
import org.shorecast.messages.ReviewPlanned;
import org.shorecast.messages.Timekeeper;
import org.shorecast.messages.timetable.TimetableChanged;
import org.shorecast.sites.SiteChanged;
import org.shorecast.stations.Lines;
import org.shorecast.stations.Station;
import org.shorecast.stations.StationChanged;
import org.shorecast.stations.Stations;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Keeps one dispatcher running for each station, and wakes it when there is something new. */
@Component
class Roster implements SmartLifecycle {
    private final Map<String, Dispatcher> dispatchers = new ConcurrentHashMap<>();
    private final Stations stations;
    private final Lines lines;
    private final Office office;
    private final Timekeeper timekeeper;
    private final Pacemaker pacemaker;
    private volatile Pacemaker.@Nullable Worker reviews;
    private volatile Pacemaker.@Nullable Worker rollCall;
    private volatile boolean running;

    Roster(Stations stations, Lines lines, Office office, Timekeeper timekeeper, Pacemaker pacemaker) {
        this.stations = stations;
        this.lines = lines;
        this.office = office;
        this.timekeeper = timekeeper;
        this.pacemaker = pacemaker;
    }

    @Override
    public void start() {
        running = true;
        reviews = pacemaker.start("timekeeper", timekeeper::runDue);
        rollCall = pacemaker.start("roll-call", this::callTheRoll);
    }

    /** At once, so that the answer to a change of station comes after the old line has closed. */
    @EventListener(StationChanged.class)
    void stationChanged() {
        try {
            callTheRoll();
        } catch (RuntimeException e) {
            wake(rollCall);
        }
    }

    private synchronized Optional<Instant> callTheRoll() {
        if (!running) {
            return Optional.empty();
        }
        Map<String, Station> wanted =
                stations.all().stream().collect(Collectors.toMap(Station::id, Function.identity()));
        for (Map.Entry<String, Dispatcher> entry : List.copyOf(dispatchers.entrySet())) {
            Station station = wanted.get(entry.getKey());
            if (station == null || !entry.getValue().adopt(station)) {
                dispatchers.remove(entry.getKey());
                entry.getValue().stop();
            }
        }
        for (Station station : wanted.values()) {
            if (!dispatchers.containsKey(station.id())) {
                var dispatcher = new Dispatcher(station, lines, office, pacemaker);
                dispatchers.put(station.id(), dispatcher);
                dispatcher.wake();
            }
        }
        return Optional.empty();
    }

    @EventListener
    void on(TimetableChanged change) {
        Sql.afterCommit(
                () -> Optional.ofNullable(dispatchers.get(change.stationId())).ifPresent(Dispatcher::wake));
    }

    @EventListener
    void on(SiteChanged change) {
        dispatchers.values().forEach(dispatcher -> dispatcher.siteChanged(change.siteId()));
    }

    @EventListener(ReviewPlanned.class)
    void reviewPlanned() {
        Sql.afterCommit(() -> wake(reviews));
    }

    @Override
    public void stop() {
        running = false;
        for (Pacemaker.Worker worker : new Pacemaker.Worker[] {rollCall, reviews}) {
            if (worker != null) {
                worker.stop();
            }
        }
        synchronized (this) {
            new ArrayList<>(dispatchers.values()).parallelStream().forEach(Dispatcher::stop);
            dispatchers.clear();
        }
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    private static void wake(Pacemaker.@Nullable Worker worker) {
        if (worker != null) {
            worker.wake();
        }
    }
}
