package org.shorecast.simulator;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/** Runs a {@link Transponder} in real time, on one thread that sleeps until a line comes or something is due. */
public final class RunningTransponder implements AutoCloseable {
    private static final int MOST_WAITING = 1000;

    private final BlockingQueue<List<String>> input = new ArrayBlockingQueue<>(MOST_WAITING);
    private final Transponder transponder;
    private final Clock clock;
    private final Thread thread;
    private volatile boolean closed;

    /** The transponder's thread runs {@code first} before anything else. */
    public RunningTransponder(Transponder transponder, Clock clock, Runnable first) {
        this.transponder = transponder;
        this.clock = clock;
        this.thread = new Thread(() -> run(first), "simulator");
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    /** False if the lines were not taken, because it has stopped or is far behind. */
    public boolean accept(List<String> lines) {
        return !closed && input.offer(List.copyOf(lines));
    }

    @Override
    public void close() {
        closed = true;
        input.clear();
        input.add(List.of());
    }

    private void run(Runnable first) {
        first.run();
        try {
            while (!closed) {
                long wait = transponder
                        .advance()
                        .map(due -> Duration.between(clock.instant(), due).toMillis() + 1)
                        .orElse(Long.MAX_VALUE);
                List<String> lines = input.poll(wait, TimeUnit.MILLISECONDS);
                if (lines != null) {
                    lines.forEach(transponder::accept);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            closed = true;
        }
    }
}
