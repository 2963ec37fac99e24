package org.shorecast.api;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Shares out, in megabytes, the part of the heap that requests may use. The rest is for keeping the stations on the air. */
final class HeapShares {
    /** No request within the limits takes more. */
    static final int LARGEST = 128;

    private static final int KEPT_BACK = 116;

    private final Semaphore megabytes;
    /** The largest queue here first, so that a smaller one waits for only one round of them. */
    private final Semaphore largest;

    private final Duration patience;

    HeapShares(long heapBytes, Duration patience) {
        // Half of a large heap, since the collector needs room too.
        int heap = (int) Math.min(1 << 20, heapBytes >> 20);
        int total = Math.max(LARGEST, Math.min(heap - KEPT_BACK, heap / 2));
        this.megabytes = new Semaphore(total, true);
        this.largest = new Semaphore(Math.max(1, total / LARGEST - 1), true);
        this.patience = patience;
    }

    /** Waits its turn, or answers 429. The result gives the share back. */
    Runnable take(long wanted) {
        int size = (int) Math.min(wanted, LARGEST);
        int turns = size > LARGEST / 2 ? 1 : 0;
        if (turns > 0 && !acquire(largest, turns)) {
            throw busy();
        }
        if (size > 0 && !acquire(megabytes, size)) {
            largest.release(turns);
            throw busy();
        }
        return () -> {
            megabytes.release(size);
            largest.release(turns);
        };
    }

    static Problem busy() {
        return Problem.tooMany("Too many large requests are being served. Nothing of this one was done; try again.", 5);
    }

    private boolean acquire(Semaphore from, int count) {
        try {
            return from.tryAcquire(count, patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
