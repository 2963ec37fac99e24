package org.shorecast.api;

import java.io.IOException;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** One listener's events, written by a thread of its own. A listener that falls too far behind is cut off. */
final class EventStream {
    private static final int BACKLOG = 4096;
    private static final long HEARTBEAT_NANOS = TimeUnit.SECONDS.toNanos(5);
    /** Listeners then reconnect, which checks their credentials again. */
    private static final long LIFE_NANOS = TimeUnit.MINUTES.toNanos(30);

    private static final Events.Event END = new Events.Event("", "");

    private final BlockingQueue<Events.Event> backlog = new ArrayBlockingQueue<>(BACKLOG);
    private final SseEmitter emitter = new SseEmitter(0L);
    private final Clock clock;
    private final String caller;
    private volatile boolean ended;

    EventStream(String caller, Clock clock) {
        this.caller = caller;
        this.clock = clock;
    }

    String caller() {
        return caller;
    }

    SseEmitter start(Runnable onEnd) {
        emitter.onCompletion(this::end);
        var writer = new Thread(() -> write(onEnd), "event-stream");
        writer.setDaemon(true);
        writer.start();
        return emitter;
    }

    void offer(Events.Event event) {
        if (!backlog.offer(event)) {
            ended = true;
        }
    }

    void end() {
        ended = true;
        offer(END);
    }

    private void write(Runnable onEnd) {
        long opened = System.nanoTime();
        long nextHeartbeat = opened;
        try {
            while (!ended && System.nanoTime() - opened < LIFE_NANOS) {
                if (System.nanoTime() - nextHeartbeat >= 0) {
                    send(SseEmitter.event().name("heartbeat").reconnectTime(1000), Map.of("time", clock.instant()));
                    nextHeartbeat = System.nanoTime() + HEARTBEAT_NANOS;
                }
                Events.Event event = backlog.poll(nextHeartbeat - System.nanoTime(), TimeUnit.NANOSECONDS);
                if (event != null && !ended) {
                    send(SseEmitter.event().name(event.kind()), Map.of("id", event.id()));
                }
            }
            emitter.complete();
        } catch (IOException | IllegalStateException | InterruptedException listenerHasGone) {
            ended = true;
        } finally {
            onEnd.run();
        }
    }

    private void send(SseEmitter.SseEventBuilder event, Map<String, ?> data) throws IOException {
        emitter.send(event.data(data, MediaType.APPLICATION_JSON));
    }
}
