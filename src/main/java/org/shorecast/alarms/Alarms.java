package org.shorecast.alarms;

import jakarta.annotation.PreDestroy;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.shorecast.cluster.PeerNews;
import org.shorecast.database.Sql;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * Raising and clearing never block and never fail, in a transaction or out of one: a repeat is recognised in memory, and
 * a change is written by a thread of its own, which waits out a database outage.
 */
@Component
public class Alarms {
    private static final Logger LOG = LoggerFactory.getLogger(Alarms.class);
    private static final int MAX_UNWRITTEN = 100_000;

    /** Subject, then kind, to text. */
    private final Map<String, Map<String, String>> active = new HashMap<>();

    private final BlockingQueue<Runnable> unwritten = new LinkedBlockingQueue<>(MAX_UNWRITTEN);
    private final ScheduledExecutorService writer =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("alarms-"));
    private final AtomicBoolean writeDue = new AtomicBoolean();
    private final Set<String> untilAcknowledged = ConcurrentHashMap.newKeySet();
    private final Object writing = new Object();
    private final AlarmStore store;
    private final Clock clock;

    Alarms(AlarmStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
        remember(store.newestFirst(false, Long.MAX_VALUE, Integer.MAX_VALUE));
    }

    /** Otherwise an alarm that another instance has raised could not be cleared here, nor a cleared one raised again. */
    @EventListener
    void on(PeerNews news) {
        boolean inStep = !news.concerns("alarm");
        while (!inStep) {
            synchronized (writing) {
                inStep = remember(active());
            }
        }
    }

    /** False if a change of our own has come in meanwhile, which the stored alarms do not have yet. */
    private synchronized boolean remember(List<Alarm> stored) {
        if (!unwritten.isEmpty()) {
            return false;
        }
        active.clear();
        for (Alarm alarm : stored) {
            active.computeIfAbsent(alarm.subject(), subject -> new HashMap<>()).put(alarm.kind(), alarm.text());
        }
        return true;
    }

    /** Raises the alarm, or gives the active one of this kind and subject a new text. */
    public synchronized void raise(String kind, String subject, String text) {
        // The text may quote a device.
        String line = text.replaceAll("\\p{Cntrl}", " ");
        String before = active.computeIfAbsent(subject, key -> new HashMap<>()).put(kind, line);
        if (before == null) {
            LOG.warn("Alarm {} on {}: {}", kind, subject, line);
        }
        if (!line.equals(before)) {
            Instant at = clock.instant();
            enqueue(() -> store.raise(kind, subject, line, at));
        }
    }

    public synchronized void clear(String kind, String subject) {
        Map<String, String> kinds = active.get(subject);
        if (kinds == null || kinds.remove(kind) == null) {
            return;
        }
        if (kinds.isEmpty()) {
            active.remove(subject);
        }
        LOG.info("Alarm {} on {} has cleared", kind, subject);
        Instant at = clock.instant();
        enqueue(() -> store.clear(kind, subject, at));
    }

    /** Raises the alarm, or clears it if the text is empty. */
    public void set(String kind, String subject, String text) {
        if (text.isEmpty()) {
            clear(kind, subject);
        } else {
            raise(kind, subject, text);
        }
    }

    /** For a kind that tells of something past, and so has no cause that could go away. */
    public void clearWhenAcknowledged(String kind) {
        untilAcknowledged.add(kind);
    }

    void acknowledged(Alarm alarm) {
        if (alarm.clearedAt() == null && untilAcknowledged.contains(alarm.kind())) {
            clear(alarm.kind(), alarm.subject());
        }
    }

    public synchronized void clearAll(String subject) {
        List.copyOf(active.getOrDefault(subject, Map.of()).keySet()).forEach(kind -> clear(kind, subject));
    }

    /** The active alarms, newest first. */
    public List<Alarm> active() {
        return list(false, Long.MAX_VALUE, Integer.MAX_VALUE);
    }

    public Optional<Alarm> find(long id) {
        return store.find(id);
    }

    List<Alarm> list(boolean clearedToo, long before, int count) {
        write();
        return store.newestFirst(clearedToo, before, count);
    }

    @PreDestroy
    void stop() {
        writer.shutdownNow();
        writeOrRetry();
    }

    private void enqueue(Runnable change) {
        if (!unwritten.offer(change)) {
            LOG.error("Too many alarm changes wait for the database; this one is in the log only");
        }
        writeIn(0);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task catches what it throws.
    private void writeIn(int seconds) {
        try {
            if (!writeDue.getAndSet(true)) {
                writer.schedule(this::writeOrRetry, seconds, TimeUnit.SECONDS);
            }
        } catch (RejectedExecutionException stopping) {
            LOG.debug("An alarm changed during shutdown");
        }
    }

    private void writeOrRetry() {
        writeDue.set(false);
        try {
            write();
        } catch (RuntimeException outage) {
            writeIn(2);
        }
    }

    private void write() {
        synchronized (writing) {
            for (Runnable change = unwritten.peek(); change != null; change = unwritten.peek()) {
                try {
                    change.run();
                } catch (RuntimeException e) {
                    if (Sql.isOutage(e)) {
                        throw e;
                    }
                    LOG.error("An alarm could not be stored", e);
                }
                unwritten.remove();
            }
        }
    }
}
