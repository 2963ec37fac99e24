package org.shorecast.api;

import java.time.Clock;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.shorecast.cluster.PeerNews;
import org.shorecast.cluster.Peers;
import org.shorecast.database.Sql;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** Tells open consoles and other listeners what has changed. An event names the thing; they fetch it themselves. */
@Component
public class Events {
    private static final String CREDENTIALS_CHANGED = ".credentials";

    private final Set<EventStream> streams = ConcurrentHashMap.newKeySet();
    private final Clock clock;
    private final Peers peers;
    private final int maxStreams;
    private final ApplicationEventPublisher inProcess;

    /** Also published as a Spring event, on the thread that made the change: listeners must not block. */
    public record Event(String kind, String id) {}

    Events(
            Clock clock,
            @Value("${shorecast.max-event-streams}") int maxStreams,
            ApplicationEventPublisher inProcess,
            Peers peers) {
        this.peers = peers;
        this.clock = clock;
        this.maxStreams = maxStreams;
        this.inProcess = inProcess;
    }

    /** Never blocks. Inside a transaction, the event is sent after the commit. */
    public void publish(String kind, String id) {
        var event = new Event(kind, id);
        Sql.afterCommit(() -> {
            streams.forEach(stream -> stream.offer(event));
            peers.tell(kind, id);
            inProcess.publishEvent(event);
        });
    }

    /** After news has been missed, listeners are made to reconnect, and so to read everything again. */
    @EventListener
    void on(PeerNews news) {
        if (news.isAnything()) {
            closeAll();
        } else if (news.kind().equals(CREDENTIALS_CHANGED)) {
            close(news.id());
        } else if (!news.isInternal()) {
            streams.forEach(stream -> stream.offer(new Event(news.kind(), news.id())));
        }
    }

    /** Ends this caller's streams on every instance. Those whose credentials still hold simply reconnect. */
    public void credentialsChanged(String caller) {
        Sql.afterCommit(() -> {
            close(caller);
            peers.tell(CREDENTIALS_CHANGED, caller);
        });
    }

    private void close(String caller) {
        streams.stream().filter(stream -> stream.caller().equals(caller)).forEach(EventStream::end);
    }

    synchronized SseEmitter open(String caller) {
        if (streams.size() >= maxStreams) {
            throw Problem.tooMany("All " + maxStreams + " event streams are in use.", 10);
        }
        var stream = new EventStream(caller, clock);
        streams.add(stream);
        return stream.start(() -> streams.remove(stream));
    }

    /** A graceful shutdown would otherwise wait for them. */
    @EventListener(ContextClosedEvent.class)
    public void closeAll() {
        streams.forEach(EventStream::end);
    }
}
