package org.shorecast.sites.feeds;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shorecast.database.Sql;
import org.shorecast.formats.readings.Reading;
import org.shorecast.formats.readings.ReadingOptions;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One feed of one site: when it is due, and what it gave last. */
final class RunningFeed implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(RunningFeed.class);
    private static final Duration LONGEST_BACK_OFF = Duration.ofMinutes(10);
    private static final Duration THOROUGH_EVERY = Duration.ofHours(1);
    /** Time for an instrument to connect and say something. */
    static final Duration FIRST_LISTEN = Duration.ofSeconds(5);

    final Feed feed;
    final ReadingOptions table;
    final @Nullable InstrumentLine line;

    private final Consumer<List<Reading>> sink;
    private final WebSources web;
    private final Clock clock;
    private volatile FeedStatus status;
    private volatile boolean closed;
    private CompletableFuture<Void> polling = CompletableFuture.completedFuture(null);
    private Set<Reading> delivered = Set.of();
    private Instant thoroughAt = Instant.MIN;
    private int failuresInARow;

    RunningFeed(Feed feed, ReadingOptions table, Consumer<List<Reading>> sink, WebSources web, Clock clock) {
        this.feed = feed;
        this.table = table;
        this.sink = sink;
        this.web = web;
        this.clock = clock;
        line = feed.type() == Feed.Type.NMEA ? new InstrumentLine(feed, clock) : null;
        status = new FeedStatus(
                feed.name(),
                null,
                null,
                clock.instant().plus(line == null ? Duration.ZERO : FIRST_LISTEN),
                null,
                List.of());
    }

    FeedStatus status() {
        return status;
    }

    /** The poll that is under way, or a new one if it is due. */
    synchronized CompletableFuture<Void> pollIfDue(ExecutorService threads, Runnable afterwards) {
        Instant now = clock.instant();
        Instant tried = status.lastTriedAt();
        boolean clockSetBack = now.isBefore(tried == null ? status.nextAt().minus(FIRST_LISTEN) : tried);
        if (polling.isDone() && (clockSetBack || !now.isBefore(status.nextAt()))) {
            polling = CompletableFuture.runAsync(this::poll, threads).thenRun(afterwards);
        }
        return polling;
    }

    @Override
    public void close() {
        closed = true;
        if (line != null) {
            line.close();
        }
    }

    private void poll() {
        Instant now = clock.instant();
        Harvest harvest;
        try {
            harvest = collect(now);
            delivered = Set.copyOf(harvest.readings());
        } catch (RuntimeException e) {
            if (!Sql.isOutage(e) && !closed && !(e instanceof Feeds.LeaseLost)) {
                LOG.error("The feed {} failed", feed.name(), e);
            }
            harvest = new Harvest(List.of(), List.of(), List.of("its readings could not be stored"));
        }
        failuresInARow = harvest.readings().isEmpty() && line == null ? failuresInARow + 1 : 0;
        status = new FeedStatus(
                feed.name(),
                now,
                harvest.readings().isEmpty() ? status.lastReadAt() : now,
                now.plus(pause()),
                harvest.failures().isEmpty() ? null : String.join("; ", harvest.failures()),
                harvest.warnings());
    }

    private Harvest collect(Instant now) {
        if (line != null) {
            Harvest heard = line.harvest();
            deliver(heard.readings());
            return heard;
        }
        boolean thorough = !now.isBefore(thoroughAt.plus(THOROUGH_EVERY)) || now.isBefore(thoroughAt);
        Harvest fetched = web.fetch(feed, table, thorough, now, this::deliver);
        thoroughAt = thorough && fetched.failures().isEmpty() ? now : thoroughAt;
        return fetched;
    }

    /** Most polls find nothing new, and then the database is left alone. */
    private void deliver(List<Reading> readings) {
        List<Reading> news = readings.stream()
                .filter(reading -> !delivered.contains(reading))
                .toList();
        if (!news.isEmpty() && !closed) {
            sink.accept(news);
        }
    }

    private Duration pause() {
        Duration backOff = feed.every().multipliedBy(1L << Math.min(Math.max(0, failuresInARow - 1), 10));
        return Collections.max(List.of(feed.every(), Collections.min(List.of(backOff, LONGEST_BACK_OFF))));
    }
}
