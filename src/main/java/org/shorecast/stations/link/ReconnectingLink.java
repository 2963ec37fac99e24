package org.shorecast.stations.link;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorecast.nmea.LineFramer;

/** Keeps a connection open on a thread that also reads it. A second thread writes, so that no caller can hang. */
final class ReconnectingLink implements Link {
    private static final long WATCHDOG_MILLIS = 2000;
    private static final long FIRST_PAUSE_MILLIS = 250;
    private static final long LONGEST_PAUSE_MILLIS = 5000;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Object writing = new Object();
    private final String name;
    private final Connection.Opener opener;
    private final GuardedListener listener;
    private volatile @Nullable Spell spell;
    private volatile boolean up;
    private volatile String reason = "not connected yet";

    /** A writer that hangs is left behind with its connection. */
    private record Spell(Connection connection, ExecutorService writer, AtomicReference<String> failure) {}

    private ReconnectingLink(String name, Connection.Opener opener, GuardedListener listener) {
        this.name = name;
        this.opener = opener;
        this.listener = listener;
    }

    static Link start(String name, Connection.Opener opener, GuardedListener listener) {
        var link = new ReconnectingLink(name, opener, listener);
        daemon(link::keepConnected, "link " + name).start();
        return link;
    }

    @Override
    public void write(List<String> sentences) throws IOException {
        write(sentences, () -> true);
    }

    @Override
    public void write(List<String> sentences, BooleanSupplier allowed) throws IOException {
        byte[] bytes = sentences.stream()
                .map(sentence -> sentence + "\r\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.ISO_8859_1);
        synchronized (writing) {
            Spell current = spell;
            if (current == null || !up || current.failure().get() != null) {
                throw new LinkDownException(
                        current == null || !up
                                ? reason
                                : String.valueOf(current.failure().get()));
            }
            if (!write(current, bytes, allowed)) {
                throw new LinkDownException("the write is no longer allowed");
            }
        }
    }

    @Override
    public void reopen(String why) {
        Spell current = spell;
        if (current != null) {
            abort(current, why);
        }
    }

    private boolean write(Spell current, byte[] bytes, BooleanSupplier allowed) throws IOException {
        try {
            return current.writer()
                    .submit(() -> {
                        if (!allowed.getAsBoolean()) {
                            return false;
                        }
                        current.connection().write(bytes);
                        return true;
                    })
                    .get(WATCHDOG_MILLIS, TimeUnit.MILLISECONDS);
        } catch (RejectedExecutionException e) {
            throw new LinkDownException("the connection to " + name + " has just been lost");
        } catch (TimeoutException e) {
            throw fail(current, name + " has stopped taking data");
        } catch (ExecutionException e) {
            throw fail(
                    current, "writing to " + name + " failed: " + words(Objects.requireNonNullElse(e.getCause(), e)));
        } catch (InterruptedException e) {
            IOException failure = fail(current, "writing to " + name + " was interrupted");
            Thread.currentThread().interrupt();
            throw failure;
        }
    }

    private static IOException fail(Spell current, String why) {
        abort(current, why);
        return new IOException(why);
    }

    private static void abort(Spell current, String why) {
        current.failure().compareAndSet(null, why);
        current.connection().abort();
    }

    @Override
    public void close() {
        listener.mute();
        closed.countDown();
        synchronized (writing) {
            Spell current = spell;
            if (current != null) {
                current.failure().compareAndSet(null, "the link is closed");
                current.connection().close();
            }
        }
    }

    private void keepConnected() {
        long pause = FIRST_PAUSE_MILLIS;
        try {
            do {
                long began = System.nanoTime();
                String why = connectAndRead();
                if (!why.equals(reason)) {
                    reason = why;
                    listener.down(why);
                }
                boolean lasted = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began) > 2 * LONGEST_PAUSE_MILLIS;
                pause = lasted ? FIRST_PAUSE_MILLIS : Math.min(LONGEST_PAUSE_MILLIS, pause * 3 / 2);
            } while (!closed.await(pause, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns why the line is down. */
    private String connectAndRead() {
        Spell current;
        try {
            current = new Spell(
                    opener.open(),
                    Executors.newSingleThreadExecutor(task -> daemon(task, "link writer " + name)),
                    new AtomicReference<>());
        } catch (IOException | RuntimeException e) {
            return words(e);
        }
        spell = current;
        try {
            read(current);
        } catch (IOException | RuntimeException e) {
            current.failure().compareAndSet(null, words(e));
        }
        up = false;
        spell = null;
        current.writer().shutdown();
        if (closed.getCount() == 0) {
            current.connection().close();
        } else {
            current.connection().abort();
        }
        return Objects.requireNonNullElse(current.failure().get(), "the link is closed");
    }

    private void read(Spell current) throws IOException {
        if (!current.connection().mustBeHeard()) {
            goUp();
        }
        var framer = new LineFramer(listener::received);
        byte[] buffer = new byte[4096];
        while (closed.getCount() > 0 && current.failure().get() == null) {
            int count = current.connection().read(buffer);
            if (count > 0 && !up) {
                goUp();
            }
            framer.feed(buffer, count);
        }
    }

    private void goUp() {
        reason = "the connection to " + name + " has just been lost";
        up = true;
        listener.up();
    }

    private static String words(Throwable failure) {
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    private static Thread daemon(Runnable task, String name) {
        var thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }
}
