package org.shorecast.dispatch;

import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;

/** Runs steps of work when they are due or woken. Tests put one in its place that follows a moved clock. */
public interface Workers {
    /** Runs the step at once, then whenever it is woken or the time that it returned has come. */
    Worker start(String name, Supplier<Optional<Instant>> step);

    /** Time that nobody can set, as {@link System#nanoTime}. */
    long nanos();

    interface Worker {
        /** Never blocks. */
        void wake();

        /** Returns once the step is no longer running. */
        void stop();
    }
}
