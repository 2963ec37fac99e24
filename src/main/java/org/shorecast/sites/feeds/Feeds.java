package org.shorecast.sites.feeds;

import jakarta.annotation.PreDestroy;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.shorecast.alarms.Alarms;
import org.shorecast.api.Events;
import org.shorecast.chores.Chore;
import org.shorecast.cluster.Lease;
import org.shorecast.cluster.Leases;
import org.shorecast.formats.readings.Reading;
import org.shorecast.formats.readings.ReadingOptions;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.scheduling.TaskScheduler;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Runs every site's feeds, each on a thread of its own while it waits, so that none holds up another or the air. */
@Component
public class Feeds {
    /** The kind of lease, which is held on a site's id. */
    public static final String LEASE = "feeds";

    public static final String ALARM = "feed-down";

    private static final String STATUS = "status";

    private final Map<String, Holding> bySite = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool(new CustomizableThreadFactory("feed-"));
    private final WebSources web;
    private final Leases leases;
    private final Alarms alarms;
    private final Events events;
    private final Clock clock;
    private final Chore ticking;
    private final boolean timed;

    private record Holding(Lease lease, List<RunningFeed> feeds) {}

    /** Thrown by a sink that may no longer store the site's readings. */
    public static final class LeaseLost extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** @param timed false for a test that moves the clock, and starts the polls itself */
    Feeds(
            WebSources web,
            Leases leases,
            Alarms alarms,
            Events events,
            Clock clock,
            TaskScheduler timer,
            @Value("${shorecast.feeds.timer:true}") boolean timed) {
        this.ticking = new Chore(timer, Duration.ofSeconds(1), this::tick);
        this.timed = timed;
        this.web = web;
        this.leases = leases;
        this.alarms = alarms;
        this.events = events;
        this.clock = clock;
    }

    /** Makes these the site's feeds. One whose settings are unchanged runs on undisturbed. */
    public synchronized void run(
            String siteId, Lease lease, List<Feed> feeds, ReadingOptions table, BiConsumer<Feed, List<Reading>> sink) {
        dropUnless((id, held) -> !id.equals(siteId) || !held.isLost());
        List<RunningFeed> before = of(siteId);
        var kept = new HashMap<Feed, RunningFeed>();
        for (RunningFeed running : before) {
            if (feeds.contains(running.feed) && (running.table.equals(table) || running.line != null)) {
                kept.put(running.feed, running);
            } else {
                running.close();
            }
        }
        List<RunningFeed> all = feeds.stream()
                .map(feed -> kept.computeIfAbsent(
                        feed,
                        added -> new RunningFeed(added, table, readings -> sink.accept(added, readings), web, clock)))
                .toList();
        bySite.put(siteId, new Holding(lease, all));
        keepTicking();
        if (!all.equals(before)) {
            report(siteId);
        }
    }

    /** Closes the feeds of the other sites. Their alarms are left to whoever takes them on. */
    public synchronized void dropUnless(BiPredicate<String, Lease> keep) {
        Map.copyOf(bySite).forEach((siteId, holding) -> {
            if (!keep.test(siteId, holding.lease())) {
                bySite.remove(siteId);
                holding.feeds().forEach(RunningFeed::close);
            }
        });
    }

    /** The instance that runs the site's feeds, unless it is this one. */
    public Optional<String> otherHolder(String siteId) {
        return bySite.containsKey(siteId)
                ? Optional.empty()
                : Optional.ofNullable(leases.holders(LEASE).get(siteId));
    }

    /** Whichever instance runs them; empty if none does. */
    public List<FeedStatus> status(String siteId) {
        List<RunningFeed> own = of(siteId);
        return own.isEmpty()
                ? leases.noted(LEASE, siteId, STATUS, FeedStatus[].class)
                        .map(List::of)
                        .orElse(List.of())
                : own.stream().map(RunningFeed::status).toList();
    }

    /** Starts the polls that are due. The result is done when all that are under way have ended. */
    public CompletableFuture<Void> pollDue() {
        var polls = new ArrayList<CompletableFuture<Void>>();
        bySite.forEach((siteId, holding) -> {
            if (holding.lease().isSafe()) {
                holding.feeds().forEach(feed -> polls.add(feed.pollIfDue(threads, () -> report(siteId))));
            }
        });
        return CompletableFuture.allOf(polls.toArray(CompletableFuture[]::new));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A poll keeps its failure in the feed's status.
    private void tick() {
        try {
            pollDue();
        } finally {
            keepTicking();
        }
    }

    private void keepTicking() {
        if (timed && !bySite.isEmpty()) {
            ticking.ask();
        }
    }

    /** Reads a feed once, and stores nothing. */
    public Harvest test(Feed feed, ReadingOptions table) throws InterruptedException {
        if (feed.type() != Feed.Type.NMEA) {
            return web.fetch(feed, table, true, clock.instant(), readings -> {});
        }
        // A serial port opens only once, and many device servers take one connection.
        for (RunningFeed running : bySite.values().stream()
                .flatMap(holding -> holding.feeds().stream())
                .toList()) {
            if (running.line != null && Objects.equals(running.feed.link(), feed.link())) {
                return running.line.trial(feed);
            }
        }
        try (var line = new InstrumentLine(feed, clock)) {
            Thread.sleep(RunningFeed.FIRST_LISTEN.toMillis());
            return line.trial(feed);
        }
    }

    @PreDestroy
    void stop() {
        dropUnless((siteId, lease) -> false);
        threads.shutdownNow();
    }

    private synchronized void report(String siteId) {
        Holding holding = bySite.get(siteId);
        if (holding == null || holding.lease().isLost()) {
            return;
        }
        List<FeedStatus> statuses = status(siteId);
        leases.note(holding.lease(), STATUS, statuses);
        String failures = statuses.stream()
                .filter(status -> status.failure() != null)
                .map(status -> "Feed " + status.name() + " of " + siteId + ": " + status.failure())
                .collect(Collectors.joining(". "));
        alarms.set(ALARM, "site:" + siteId, failures);
        events.publish("site", siteId);
    }

    private List<RunningFeed> of(String siteId) {
        Holding holding = bySite.get(siteId);
        return holding == null ? List.of() : holding.feeds();
    }
}
