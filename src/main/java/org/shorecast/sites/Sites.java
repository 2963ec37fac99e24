package org.shorecast.sites;

import java.time.Clock;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shorecast.api.Events;
import org.shorecast.api.Problem;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Every site, in memory, so that the dispatcher never waits for one. Changes reach the database first. */
@Component
class Sites {
    private final Map<String, Site> byId = new ConcurrentSkipListMap<>();
    private final Object[] locks = Stream.generate(Object::new).limit(64).toArray();
    private final SiteEntity.Repository repository;
    private final TransactionTemplate transactions;
    private final ApplicationEventPublisher inProcess;
    private final Events events;

    Sites(
            SiteEntity.Repository repository,
            TransactionTemplate transactions,
            ApplicationEventPublisher inProcess,
            Events events,
            Clock clock) {
        this.repository = repository;
        this.transactions = transactions;
        this.inProcess = inProcess;
        this.events = events;
        repository.findAll().stream()
                .map(entity -> entity.toSite(clock.instant()))
                .forEach(site -> byId.put(site.id(), site));
    }

    Collection<Site> all() {
        return byId.values();
    }

    Optional<Site> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    Site get(String id) {
        return find(id).orElseThrow(() -> Problem.notFound("There is no site \"" + id + "\"."));
    }

    /** Stores what {@code change} makes of a site, in one transaction with all else that it writes. Empty deletes the site. */
    void change(String id, Supplier<Optional<Site>> change) {
        synchronized (locks[Math.floorMod(id.hashCode(), locks.length)]) {
            Optional<Site> changed = Objects.requireNonNull(transactions.execute(transaction -> {
                Optional<Site> site = change.get();
                site.ifPresentOrElse(kept -> repository.save(new SiteEntity(kept)), () -> repository.deleteById(id));
                return site;
            }));
            changed.ifPresentOrElse(site -> byId.put(id, site), () -> byId.remove(id));
        }
        inProcess.publishEvent(new SiteChanged(id));
        events.publish("site", id);
    }
}
