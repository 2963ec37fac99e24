package org.shorecast.chores;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.springframework.core.task.TaskRejectedException;
import org.springframework.scheduling.TaskScheduler;

/** Work that is done a little after it is asked for, once for all who asked meanwhile. Unasked, it costs nothing. */
public final class Chore {
    private final AtomicBoolean asked = new AtomicBoolean();
    private final TaskScheduler timer;
    private final Duration delay;
    private final Runnable work;

    /** @param work may ask for itself again; two runs can overlap if it outlasts the delay */
    public Chore(TaskScheduler timer, Duration delay, Runnable work) {
        this.timer = timer;
        this.delay = delay;
        this.work = work;
    }

    /** Never blocks. */
    @SuppressWarnings("FutureReturnValueIgnored") // The scheduler logs a failure.
    public void ask() {
        if (asked.compareAndSet(false, true)) {
            try {
                timer.schedule(this::run, timer.getClock().instant().plus(delay));
            } catch (TaskRejectedException stopping) {
                asked.set(false);
            }
        }
    }

    private void run() {
        asked.set(false);
        work.run();
    }
}
