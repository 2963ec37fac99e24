package org.shorecast.dispatch;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.shorecast.database.Sql;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Gives each piece of work a thread of its own, so that one stuck station never holds up another. */
@Component
class ThreadWorkers implements Workers {
    private static final Logger LOG = LoggerFactory.getLogger(ThreadWorkers.class);
    private static final long LONGEST_SLEEP_MS = 30_000;
    private static final long AFTER_FAILURE_MS = 1_000;
    private static final long STOP_WAIT_MS = 10_000;

    private final Clock clock;

    ThreadWorkers(Clock clock) {
        this.clock = clock;
    }

    @Override
    public Worker start(String name, Supplier<Optional<Instant>> step) {
        var worker = new ThreadWorker(name, step);
        worker.thread.start();
        return worker;
    }

    @Override
    public long nanos() {
        return System.nanoTime();
    }

    private final class ThreadWorker implements Worker {
        private final Semaphore bell = new Semaphore(0);
        private final Supplier<Optional<Instant>> step;
        private final Thread thread;
        private volatile boolean stopped;
        private boolean failing;

        ThreadWorker(String name, Supplier<Optional<Instant>> step) {
            this.step = step;
            this.thread = new Thread(this::run, name);
            thread.setDaemon(true);
        }

        private void run() {
            try {
                while (!stopped) {
                    if (bell.tryAcquire(runStep(), TimeUnit.MILLISECONDS)) {
                        bell.drainPermits();
                    }
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }

        /** How long to sleep afterwards. */
        private long runStep() {
            try {
                Optional<Instant> next = step.get();
                failing = false;
                return next.map(at -> Duration.between(clock.instant(), at).plusNanos(999_999))
                        .map(wait -> Math.min(wait.toMillis(), LONGEST_SLEEP_MS))
                        .orElse(LONGEST_SLEEP_MS);
            } catch (RuntimeException | OutOfMemoryError e) {
                if (!failing && Sql.isOutage(e)) {
                    LOG.warn("{} waits for the database: {}", thread.getName(), e.getMessage());
                } else if (!failing) {
                    LOG.error("{} failed and will try again", thread.getName(), e);
                }
                failing = true;
                return AFTER_FAILURE_MS;
            }
        }

        @Override
        public void wake() {
            bell.release();
        }

        @Override
        public void stop() {
            stopped = true;
            wake();
            try {
                thread.join(STOP_WAIT_MS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
