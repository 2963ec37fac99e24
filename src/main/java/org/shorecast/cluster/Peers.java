package org.shorecast.cluster;

import jakarta.annotation.PreDestroy;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.shorecast.database.Sql;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Tells the other instances what has changed, through PostgreSQL's NOTIFY. News names a thing; they read it themselves. */
@Component
public class Peers {
    static final String CHANNEL = "shorecast";

    private static final Logger LOG = LoggerFactory.getLogger(Peers.class);
    private static final int MOST_WAITING = 10_000;

    private final String self = UUID.randomUUID().toString();
    private final Set<PeerNews> untold = new LinkedHashSet<>();
    private final ExecutorService outgoing = thread("peers-out-");
    private final ExecutorService incoming = thread("peers-in-");
    private final JdbcClient jdbc;
    private final ApplicationEventPublisher events;
    private volatile boolean missed;

    Peers(JdbcClient jdbc, ApplicationEventPublisher events) {
        this.jdbc = jdbc;
        this.events = events;
    }

    /** Never blocks. Call it after the commit. */
    public void tell(String kind, String id) {
        synchronized (untold) {
            if (untold.add(untold.size() < MOST_WAITING ? new PeerNews(kind, id) : PeerNews.ANYTHING)) {
                inTurn(this::flush);
            }
        }
    }

    /** Runs a statement in the background, before any news that is told after it. */
    void inTurn(Runnable statement) {
        outgoing.execute(() -> attempt(statement));
    }

    private void flush() {
        List<PeerNews> batch;
        synchronized (untold) {
            batch = List.copyOf(untold);
            untold.clear();
        }
        if (!batch.isEmpty()) {
            String[] lines = batch.stream()
                    .map(news -> self + " " + news.kind() + " " + news.id())
                    .toArray(String[]::new);
            jdbc.sql("select pg_notify(?, line) from unnest(?) line")
                    .params(CHANNEL, lines)
                    .query()
                    .listOfRows();
        }
    }

    void heard(String line) {
        String[] words = line.split(" ", 3);
        if (words.length == 3 && !words[0].equals(self)) {
            announce(words[1].equals(Leases.FREED) ? new LeasesChanged() : new PeerNews(words[1], words[2]));
        }
    }

    void announce(Object event) {
        incoming.execute(() -> attempt(() -> events.publishEvent(event)));
    }

    /** Called while the database answers. After a failure in either direction, everybody reads everything again. */
    void catchUp() {
        if (missed) {
            missed = false;
            tell(PeerNews.ANYTHING.kind(), PeerNews.ANYTHING.id());
            announce(PeerNews.ANYTHING);
        }
    }

    private void attempt(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException e) {
            if (Sql.isOutage(e)) {
                missed = true;
            } else {
                LOG.warn("News between instances could not be handled", e);
            }
        }
    }

    private ExecutorService thread(String name) {
        var threads = new CustomizableThreadFactory(name);
        threads.setDaemon(true);
        return new ThreadPoolExecutor(
                1,
                1,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(MOST_WAITING),
                threads,
                (task, full) -> missed = true);
    }

    @PreDestroy
    void stop() throws InterruptedException {
        incoming.shutdownNow();
        outgoing.shutdown();
        if (!outgoing.awaitTermination(1, TimeUnit.SECONDS)) {
            outgoing.shutdownNow();
        }
    }
}
