package org.shorecast.sites.feeds;

import jakarta.annotation.PreDestroy;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.shorecast.alarms.Alarms;
import org.shorecast.api.Events;
import org.shorecast.formats.readings.Reading;
import org.shorecast.formats.readings.ReadingOptions;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Runs every site's feeds, each on a thread of its own while it waits, so that none holds up another or the air. */
@Component
public class Feeds {
    private static final String ALARM = "feed-down";

    private final Map<String, List<RunningFeed>> bySite = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool(new CustomizableThreadFactory("feed-"));
    private final WebSources web;
    private final Alarms alarms;
    private final Events events;
    private final Clock clock;

    Feeds(WebSources web, Alarms alarms, Events events, Clock clock) {
        this.web = web;
        this.alarms = alarms;
        this.events = events;
        this.clock = clock;
    }

    /** Makes these the site's feeds. One whose settings are unchanged runs on undisturbed. */
    public synchronized void run(
            String siteId, List<Feed> feeds, ReadingOptions table, BiConsumer<Feed, List<Reading>> sink) {
        var kept = new HashMap<Feed, RunningFeed>();
        for (RunningFeed running : of(siteId)) {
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
        bySite.compute(siteId, (id, before) -> all.isEmpty() ? null : all);
        report(siteId);
    }

    public List<FeedStatus> status(String siteId) {
        return of(siteId).stream().map(RunningFeed::status).toList();
    }

    /** Starts the polls that are due. The result is done when all that are under way have ended. */
    public CompletableFuture<Void> pollDue() {
        var polls = new ArrayList<CompletableFuture<Void>>();
        bySite.forEach((siteId, feeds) ->
                feeds.forEach(feed -> polls.add(feed.pollIfDue(threads, () -> report(siteId)))));
        return CompletableFuture.allOf(polls.toArray(CompletableFuture[]::new));
    }

    /** Reads a feed once, and stores nothing. */
    public Harvest test(Feed feed, ReadingOptions table) throws InterruptedException {
        if (feed.type() != Feed.Type.NMEA) {
            return web.fetch(feed, table, true, clock.instant(), readings -> {});
        }
        // A serial port opens only once, and many device servers take one connection.
        for (RunningFeed running :
                bySite.values().stream().flatMap(List::stream).toList()) {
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
        bySite.values().forEach(feeds -> feeds.forEach(RunningFeed::close));
        bySite.clear();
        threads.shutdownNow();
    }

    private synchronized void report(String siteId) {
        if (threads.isShutdown()) {
            return;
        }
        String failures = status(siteId).stream()
                .filter(status -> status.failure() != null)
                .map(status -> "Feed " + status.name() + ": " + status.failure())
                .collect(Collectors.joining(". "));
        alarms.set(ALARM, "site:" + siteId, failures);
        events.publish("site", siteId);
    }

    private List<RunningFeed> of(String siteId) {
        return bySite.getOrDefault(siteId, List.of());
    }
}
