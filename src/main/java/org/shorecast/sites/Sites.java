package org.shorecast.sites;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.shorecast.api.Events;
import org.shorecast.api.Problem;
import org.shorecast.chores.Chore;
import org.shorecast.cluster.PeerNews;
import org.shorecast.cluster.Peers;
import org.shorecast.database.Sql;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.TaskScheduler;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Every site. A copy in memory follows the database, so that the dispatcher never waits for one. */
@Component
class Sites {
    private static final String CHANGED = ".site";

    private final Map<String, Site> byId = new ConcurrentSkipListMap<>();
    private final Collection<String> outOfDate = ConcurrentHashMap.newKeySet();
    /** Those who queue here hold no connection meanwhile. */
    private final Object[] turns = Stream.generate(Object::new).limit(64).toArray();

    private final SiteStore store;
    private final TransactionTemplate transactions;
    private final ApplicationEventPublisher inProcess;
    private final Events events;
    private final Peers peers;
    private final Chore catchingUp;
    /** Site ids, in order. */
    private volatile Map<String, List<String>> byStation = Map.of();

    Sites(
            SiteStore store,
            TransactionTemplate transactions,
            ApplicationEventPublisher inProcess,
            Events events,
            Peers peers,
            TaskScheduler timer) {
        this.catchingUp = new Chore(timer, Duration.ofSeconds(2), this::catchUp);
        this.store = store;
        this.transactions = transactions;
        this.inProcess = inProcess;
        this.events = events;
        this.peers = peers;
        store.all().forEach(site -> byId.put(site.id(), site));
        index();
    }

    /** From memory, which may be a moment behind another instance. */
    Collection<Site> all() {
        return byId.values();
    }

    /** From memory. */
    List<Site> on(String stationId) {
        return byStation.getOrDefault(stationId, List.of()).stream()
                .flatMap(id -> find(id).stream())
                .filter(site -> site.settings().stations().contains(stationId))
                .toList();
    }

    /** From memory. */
    Optional<Site> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    List<Site> stored() {
        return store.all();
    }

    /** As stored, so that an answer shows what another instance has just confirmed. */
    Site get(String id) {
        return store.find(id).orElseThrow(() -> notFound(id));
    }

    static RuntimeException notFound(String id) {
        return Problem.notFound("There is no site \"" + id + "\".");
    }

    /** Stores what {@code change} makes of the stored site, in one transaction with all else that it writes. Empty is no site. */
    void change(String id, UnaryOperator<Optional<Site>> change) {
        synchronized (turns[Math.floorMod(id.hashCode(), turns.length)]) {
            transactions.executeWithoutResult(transaction -> {
                store.lock(id);
                change.apply(store.find(id)).ifPresentOrElse(store::save, () -> store.delete(id));
            });
        }
        announce(id);
    }

    /** Changes a site within the caller's transaction, which is about something else. */
    void changeAlong(String id, UnaryOperator<Site> change) {
        store.lock(id);
        store.find(id).map(change).ifPresent(store::save);
        Sql.afterCommit(() -> announce(id));
    }

    private void announce(String id) {
        peers.tell(CHANGED, id);
        reload(id);
        events.publish("site", id);
    }

    @EventListener
    void on(PeerNews news) {
        if (news.isAnything()) {
            var ids = new TreeSet<>(byId.keySet());
            store.all().forEach(site -> ids.add(site.id()));
            ids.forEach(this::reload);
        } else if (news.kind().equals(CHANGED)) {
            reload(news.id());
        }
    }

    private void catchUp() {
        outOfDate.stream().findAny().ifPresent(id -> {
            if (reload(id)) {
                List.copyOf(outOfDate).forEach(this::reload);
            }
        });
    }

    /** False if the database is away, and it has to be done later. */
    boolean reload(String id) {
        boolean done = Sql.unlessAway(() -> {
            if (copy(id)) {
                inProcess.publishEvent(new SiteChanged(id));
            }
        });
        if (!done) {
            outOfDate.add(id);
            catchingUp.ask();
        }
        return done;
    }

    /** Reading and remembering are one step, or an older copy could overtake a newer one. True if it differs. */
    private synchronized boolean copy(String id) {
        outOfDate.remove(id);
        Optional<Site> stored = store.find(id);
        Optional<Site> before = Optional.ofNullable(stored.isPresent() ? byId.put(id, stored.get()) : byId.remove(id));
        if (!stored.map(Site::settings).equals(before.map(Site::settings))) {
            index();
        }
        return !stored.equals(before);
    }

    private void index() {
        var index = new HashMap<String, List<String>>();
        for (Site site : byId.values()) {
            site.settings().stations().stream()
                    .distinct()
                    .forEach(station -> index.computeIfAbsent(station, none -> new ArrayList<>())
                            .add(site.id()));
        }
        byStation = index;
    }
}
