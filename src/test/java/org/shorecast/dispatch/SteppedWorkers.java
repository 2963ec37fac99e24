package org.shorecast.dispatch;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.shorecast.database.Sql;

/** Runs the service's background work on the test's own thread, when the test says so. */
final class SteppedWorkers implements Workers {
    private final List<Job> jobs = new CopyOnWriteArrayList<>();

    private final Clock clock;
    private Duration clockSteps = Duration.ZERO;

    SteppedWorkers(Clock clock) {
        this.clock = clock;
    }

    @Override
    public long nanos() {
        return Duration.between(Instant.EPOCH.plus(clockSteps), clock.instant()).toNanos();
    }

    /** The clock has been set, and no time has passed: each job sleeps for as long as it meant to. */
    void clockStepped(Duration step) {
        clockSteps = clockSteps.plus(step);
        jobs.forEach(job -> job.dueAt = job.dueAt == null ? null : job.dueAt.plus(step));
    }

    @Override
    public Worker start(String name, Supplier<Optional<Instant>> step) {
        var job = new Job(step);
        jobs.add(job);
        return job;
    }

    /** One step of each job that is due or woken; false if there was none. */
    boolean step(Instant now) {
        boolean any = false;
        for (Job job : jobs) {
            if (jobs.contains(job) && (job.woken || (job.dueAt != null && !job.dueAt.isAfter(now)))) {
                job.run(now);
                any = true;
            }
        }
        return any;
    }

    Optional<Instant> nextDue() {
        return jobs.stream().map(job -> job.dueAt).filter(Objects::nonNull).min(Instant::compareTo);
    }

    private final class Job implements Worker {
        private final Supplier<Optional<Instant>> step;
        private volatile boolean woken = true;
        private Instant dueAt;

        Job(Supplier<Optional<Instant>> step) {
            this.step = step;
        }

        void run(Instant now) {
            woken = false;
            try {
                dueAt = step.get().orElse(null);
            } catch (RuntimeException e) {
                if (!Sql.isOutage(e)) {
                    throw e;
                }
                dueAt = now.plusSeconds(30);
            }
        }

        @Override
        public void wake() {
            woken = true;
        }

        @Override
        public void stop() {
            jobs.remove(this);
        }
    }
}
