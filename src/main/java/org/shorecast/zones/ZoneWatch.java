package org.shorecast.zones;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.Events;
import org.shorecast.cluster.PeerNews;
import org.shorecast.dispatch.Workers;
import org.shorecast.nmea.Inbound;
import org.shorecast.stations.Heard;
import org.shorecast.stations.Stations;
import org.shorecast.traffic.Vessels;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Runs the zones on a thread of their own, so that neither a line nor a transmission ever waits for them. */
@Component
class ZoneWatch {
    /** More than half a minute of the busiest network. A report that has waited so long is not used anyway. */
    private static final int MOST_WAITING = 50_000;

    private static final Duration REVIEW = Duration.ofSeconds(15);

    /** A recurring notice lists only its next occurrences. */
    private static final Duration RELOAD = Duration.ofHours(1);

    private final BlockingQueue<Heard> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
    private final AtomicBoolean zonesChanged = new AtomicBoolean(true);
    private final AtomicBoolean eventsChanged = new AtomicBoolean(true);
    private final Zones zones;
    private final ZoneEvents events;
    private final ZoneEvent.Repository stored;
    private final Stations stations;
    private final ZoneAlarms alarms;
    private final ZoneJudge judge;
    private final Workers workers;
    private final Clock clock;
    private volatile Workers.@Nullable Worker worker;
    private volatile List<ZoneDefinition> definitions = List.of();
    private volatile Set<String> notices = Set.of();
    private volatile Set<String> texts = Set.of();
    private Instant reloadAt = Instant.MAX;
    private Instant reviewAt = Instant.MAX;

    ZoneWatch(
            Zones zones,
            ZoneEvents events,
            ZoneEvent.Repository stored,
            Stations stations,
            Vessels vessels,
            ZoneAlarms alarms,
            Workers workers,
            Clock clock) {
        this.zones = zones;
        this.events = events;
        this.stored = stored;
        this.stations = stations;
        this.alarms = alarms;
        this.judge = new ZoneJudge(events, vessels, alarms);
        this.workers = workers;
        this.clock = clock;
    }

    @EventListener(ApplicationReadyEvent.class)
    void start() {
        worker = workers.start("zones", this::step);
    }

    @EventListener(ContextClosedEvent.class)
    void stop() {
        Workers.Worker running = worker;
        if (running != null) {
            running.stop();
        }
    }

    @EventListener
    void heard(Heard heard) {
        boolean wanted = heard.inbound() instanceof Inbound.Vdm
                || (heard.inbound() instanceof Inbound.Other other
                        && other.formatter().equals("VSI"));
        if (wanted && !definitions.isEmpty()) {
            if (!waiting.offer(heard)) {
                alarms.reportsLost();
            }
            wake();
        }
    }

    @EventListener
    void changed(Events.Event event) {
        changed(event.kind(), event.id());
    }

    @EventListener
    void changed(PeerNews news) {
        changed(news.isAnything() ? Zones.EVENT : news.kind(), news.id());
    }

    private void changed(String kind, String id) {
        boolean ofMessage = kind.equals("message") || kind.equals("transmission");
        if (kind.equals(Zones.EVENT) || (kind.equals("message") && notices.contains(id))) {
            zonesChanged.set(true);
        } else if (kind.equals(ZoneEvents.EVENT) || (ofMessage && texts.contains(id))) {
            eventsChanged.set(true);
        } else {
            return;
        }
        wake();
    }

    private void wake() {
        Workers.Worker running = worker;
        if (running != null) {
            running.wake();
        }
    }

    private Optional<Instant> step() {
        catchUp();
        for (Heard heard = waiting.poll(); heard != null; heard = waiting.poll()) {
            judge.hear(heard, clock.instant());
            if (waiting.size() % 100 == 0) {
                catchUp();
            }
        }
        Instant next = reviewAt.isBefore(reloadAt) ? reviewAt : reloadAt;
        return next.equals(Instant.MAX) ? Optional.empty() : Optional.of(next);
    }

    /** Each time is moved on only after its work has succeeded, so that work which fails is tried again. */
    private void catchUp() {
        Instant now = clock.instant();
        if (zonesChanged.getAndSet(false) || !now.isBefore(reloadAt)) {
            reloadAt = Instant.MIN;
            reviewAt = Instant.MIN;
            List<ZoneExtent> all = zones.all();
            judge.watch(all);
            definitions = all.stream().map(ZoneExtent::zone).toList();
            notices = ids(definitions.stream().map(ZoneDefinition::message));
            reloadAt = notices.isEmpty() ? Instant.MAX : now.plus(RELOAD);
        }
        if (eventsChanged.getAndSet(false) || !now.isBefore(reviewAt)) {
            reviewAt = Instant.MIN;
            review(now);
        }
    }

    private void review(Instant now) {
        List<ZoneEvent> open = events.review();
        judge.opened(open);
        Caps caps = Caps.at(now, stored);
        Set<String> known = texts;
        texts = ids(Stream.concat(open.stream(), caps.counted().stream())
                .filter(event -> event.status() != ZoneEventStatus.ACKNOWLEDGED)
                .map(ZoneEvent::message));
        boolean capped = alarms.update(caps, definitions, stations.all());
        reviewAt = open.isEmpty() && !capped ? Instant.MAX : now.plus(REVIEW);
        if (!known.containsAll(texts)) {
            // News of a new text may have come between the review and now.
            changed(ZoneEvents.EVENT, "");
        }
    }

    private static Set<String> ids(Stream<@Nullable UUID> messages) {
        return messages.filter(Objects::nonNull).map(String::valueOf).collect(Collectors.toSet());
    }
}
