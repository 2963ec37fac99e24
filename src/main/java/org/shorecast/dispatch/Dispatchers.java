package org.shorecast.dispatch;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorecast.cluster.Lease;
import org.shorecast.cluster.Leases;
import org.shorecast.cluster.LeasesChanged;
import org.shorecast.cluster.PeerNews;
import org.shorecast.cluster.Peers;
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

/** Keeps a dispatcher running for each station whose lease this instance holds, and wakes it when there is news. */
@Component
class Dispatchers implements SmartLifecycle {
    private static final String TIMETABLE = ".timetable";
    private static final String SETTINGS = ".station-settings";

    private final Map<String, Dispatcher> dispatchers = new ConcurrentHashMap<>();
    private final Stations stations;
    private final Lines lines;
    private final Leases leases;
    private final Peers peers;
    private final DispatchServices services;
    private final Timekeeper timekeeper;
    private volatile Workers.@Nullable Worker reviews;
    private volatile Workers.@Nullable Worker reconciler;
    private volatile boolean running;

    Dispatchers(
            Stations stations,
            Lines lines,
            Leases leases,
            Peers peers,
            DispatchServices services,
            Timekeeper timekeeper) {
        this.stations = stations;
        this.lines = lines;
        this.leases = leases;
        this.peers = peers;
        this.services = services;
        this.timekeeper = timekeeper;
    }

    @Override
    public void start() {
        running = true;
        reviews = services.workers().start("timekeeper", timekeeper::runDue);
        reconciler = services.workers().start("dispatchers", this::reconcile);
    }

    private synchronized Optional<Instant> reconcile() {
        // First, since it needs no database: the next holder may be waiting for the port.
        stopWhere(dispatcher -> dispatcher.lease().isLost())
                .forEach(lost -> services.alarms().leaseLost(lost.station()));
        if (!running) {
            return Optional.empty();
        }
        List<Station> all = stations.all();
        Map<String, Station> wanted = all.stream()
                .filter(station -> station.mayRunOn(leases.instanceName()))
                .collect(Collectors.toMap(Station::id, Function.identity()));
        stopWhere(dispatcher -> {
            Station station = wanted.get(dispatcher.stationId());
            return station == null || !dispatcher.adopt(station);
        });
        Map<String, Lease> held = leases.hold(Station.LEASE, wanted.keySet());
        wanted.forEach((id, station) -> {
            Lease lease = held.get(id);
            if (lease != null && !dispatchers.containsKey(id)) {
                var dispatcher = new Dispatcher(station, lease, lines, services);
                dispatchers.put(id, dispatcher);
                dispatcher.wake();
            }
        });
        Map<String, String> holders = leases.holders(Station.LEASE);
        all.forEach(station -> services.alarms().attended(station, holders.containsKey(station.id())));
        return Optional.empty();
    }

    private List<Dispatcher> stopWhere(Predicate<Dispatcher> test) {
        List<Dispatcher> leaving = dispatchers.values().stream().filter(test).toList();
        leaving.forEach(dispatcher -> dispatchers.remove(dispatcher.stationId()));
        leaving.forEach(Dispatcher::closeLine);
        leaving.forEach(Dispatcher::stop);
        return leaving;
    }

    /** At once, so that the answer to a change of station shows the new line. */
    @EventListener
    void on(StationChanged change) {
        peers.tell(SETTINGS, change.id());
        try {
            reconcile();
        } catch (RuntimeException e) {
            wake(reconciler);
        }
    }

    @EventListener(LeasesChanged.class)
    void leasesChanged() {
        wake(reconciler);
    }

    @EventListener
    void on(TimetableChanged change) {
        Sql.afterCommit(() -> {
            if (!wake(change.stationId())) {
                peers.tell(TIMETABLE, change.stationId());
            }
        });
    }

    @EventListener
    void on(SiteChanged change) {
        dispatchers.values().forEach(dispatcher -> dispatcher.siteChanged(change.siteId()));
    }

    @EventListener(ReviewPlanned.class)
    void reviewPlanned() {
        Sql.afterCommit(() -> wake(reviews));
    }

    @EventListener
    void on(PeerNews news) {
        if (news.concerns(SETTINGS)) {
            wake(reconciler);
        }
        if (news.concerns("message")) {
            wake(reviews);
        }
        if (news.kind().equals(TIMETABLE)) {
            wake(news.id());
        }
    }

    @Override
    public void stop() {
        running = false;
        for (Workers.Worker worker : new Workers.Worker[] {reconciler, reviews}) {
            if (worker != null) {
                worker.stop();
            }
        }
        synchronized (this) {
            stopWhere(dispatcher -> true);
        }
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    /** Straight after this instance has joined, and so long before the web server, which also stops first. */
    @Override
    public int getPhase() {
        return 1;
    }

    private boolean wake(String stationId) {
        Dispatcher dispatcher = dispatchers.get(stationId);
        if (dispatcher != null) {
            dispatcher.wake();
        }
        return dispatcher != null;
    }

    private static void wake(Workers.@Nullable Worker worker) {
        if (worker != null) {
            worker.wake();
        }
    }
}
