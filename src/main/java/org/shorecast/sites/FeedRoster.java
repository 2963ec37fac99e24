package org.shorecast.sites;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.shorecast.alarms.Alarms;
import org.shorecast.chores.Chore;
import org.shorecast.cluster.Lease;
import org.shorecast.cluster.Leases;
import org.shorecast.cluster.LeasesChanged;
import org.shorecast.database.Sql;
import org.shorecast.sites.feeds.Feeds;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.TaskScheduler;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Runs the feeds of each site whose lease this instance holds, and no others. */
@Component
class FeedRoster implements SmartLifecycle {
    private static final String UNATTENDED = "feeds-unattended";

    private final Map<String, SiteSettings> seen = new ConcurrentHashMap<>();
    private final Chore rollCall;
    private final Set<String> unheld = new HashSet<>();
    private final Sites sites;
    private final Feeds feeds;
    private final Observations observations;
    private final Leases leases;
    private final Alarms alarms;
    private volatile boolean running;

    FeedRoster(Sites sites, Feeds feeds, Observations observations, Leases leases, Alarms alarms, TaskScheduler timer) {
        this.rollCall = new Chore(timer, Duration.ofMillis(250), this::callTheRoll);
        this.sites = sites;
        this.feeds = feeds;
        this.observations = observations;
        this.leases = leases;
        this.alarms = alarms;
    }

    @EventListener(LeasesChanged.class)
    void leasesChanged() {
        rollCall.ask();
    }

    @EventListener
    void on(SiteChanged change) {
        SiteSettings settings = sites.find(change.siteId()).map(Site::settings).orElse(null);
        if (!Objects.equals(settings, seen.get(change.siteId()))) {
            rollCall.ask();
        }
    }

    /** Should the database be away, it is done again until it succeeds. */
    synchronized void callTheRoll() {
        // First, since it needs no database: the next holder may be waiting for the port.
        feeds.dropUnless((siteId, lease) -> running && !lease.isLost());
        if (running && !Sql.unlessAway(() -> assign(List.copyOf(sites.all())))) {
            rollCall.ask();
        }
    }

    private void assign(List<Site> all) {
        seen.clear();
        all.forEach(site -> seen.put(site.id(), site.settings()));
        List<String> wanted = all.stream()
                .filter(site -> site.settings().hasFeedsFor(leases.instanceName()))
                .map(Site::id)
                .toList();
        feeds.dropUnless((siteId, lease) -> wanted.contains(siteId));
        Map<String, Lease> held = leases.hold(Feeds.LEASE, wanted);
        for (Site site : all) {
            Lease lease = held.get(site.id());
            if (lease != null) {
                feeds.run(
                        site.id(),
                        lease,
                        site.settings().feeds(),
                        site.settings().table(),
                        (feed, readings) -> observations.addFromFeed(site.id(), feed, lease, readings));
            } else if (site.settings().feeds().isEmpty()) {
                alarms.clear(Feeds.ALARM, Site.subject(site.id()));
            }
            if (lease != null || site.settings().feeds().isEmpty()) {
                alarms.clear(UNATTENDED, Site.subject(site.id()));
            }
        }
    }

    /** A hand-over takes a moment, so the alarm is for a site that nobody holds twice in a row. */
    @Scheduled(fixedDelay = 10, timeUnit = TimeUnit.SECONDS)
    synchronized void watchForUnattended() {
        Set<String> before = Set.copyOf(unheld);
        unheld.clear();
        Sql.unlessAway(() -> review(leases.holders(Feeds.LEASE).keySet(), before));
    }

    private void review(Set<String> held, Set<String> before) {
        for (Site site : sites.all()) {
            if (site.settings().feeds().isEmpty() || held.contains(site.id())) {
                alarms.clear(UNATTENDED, Site.subject(site.id()));
            } else {
                unheld.add(site.id());
                rollCall.ask();
                if (before.contains(site.id())) {
                    alarms.raise(UNATTENDED, Site.subject(site.id()), unattended(site.settings()));
                }
            }
        }
    }

    private static String unattended(SiteSettings site) {
        return "The feeds of " + site.name() + " are not being read: "
                + (site.instances().isEmpty()
                        ? "no instance has taken them on."
                        : "none of its instances (" + String.join(", ", site.instances()) + ") is running.");
    }

    @Override
    public void start() {
        running = true;
        callTheRoll();
    }

    @Override
    public void stop() {
        running = false;
        callTheRoll();
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}
