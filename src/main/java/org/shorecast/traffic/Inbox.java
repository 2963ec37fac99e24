package org.shorecast.traffic;

import jakarta.annotation.PreDestroy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Envelope;
import org.shorecast.ais.Mmsi;
import org.shorecast.catalog.Catalog;
import org.shorecast.catalog.Decoded;
import org.shorecast.cluster.PeerNews;
import org.shorecast.stations.Station;
import org.shorecast.stations.StationChanged;
import org.shorecast.stations.Stations;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Deals with binary messages on a thread of its own and with one database connection at a time, so that no amount of
 * them holds up a line. What it cannot keep up with is counted and raises an alarm.
 */
@Component
class Inbox {
    private static final Logger LOG = LoggerFactory.getLogger(Inbox.class);
    private static final int MOST_WAITING = 10_000;
    private static final int BATCH = 1000;
    private static final long GATHERING_MILLIS = 200;
    private static final String SUBJECT = "traffic";

    private final BlockingQueue<Reception> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
    private final AtomicLong lost = new AtomicLong();
    private final AtomicBoolean stationsChanged = new AtomicBoolean(true);
    private final Thread worker = new Thread(this::work, "traffic");
    private final Stations stations;
    private final ReceivedLog log;
    private final ForeignSenders foreignSenders;
    private final HeardMarks marks;
    private final ApplicationEventPublisher inProcess;
    private final LapsingAlarms alarms;
    private List<Station> ours = List.of();

    Inbox(
            Stations stations,
            ReceivedLog log,
            ForeignSenders foreignSenders,
            HeardMarks marks,
            ApplicationEventPublisher inProcess,
            LapsingAlarms alarms) {
        this.stations = stations;
        this.log = log;
        this.foreignSenders = foreignSenders;
        this.marks = marks;
        this.inProcess = inProcess;
        this.alarms = alarms;
    }

    void offer(Reception reception) {
        if (!waiting.offer(reception)) {
            lost.incrementAndGet();
        }
    }

    @EventListener(StationChanged.class)
    void forgetStations() {
        stationsChanged.set(true);
    }

    @EventListener
    void on(PeerNews news) {
        if (news.concerns("station")) {
            forgetStations();
        }
    }

    @EventListener(ApplicationReadyEvent.class)
    void start() {
        worker.setDaemon(true);
        worker.start();
    }

    @PreDestroy
    void stop() {
        worker.interrupt();
    }

    private void work() {
        try {
            while (true) {
                List<Reception> batch = gather();
                alarms.clearLapsed();
                handleOrCount(batch);
                reportLoss();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits a moment for more, since one commit and one event for each would be wasteful. */
    private List<Reception> gather() throws InterruptedException {
        List<Reception> batch = new ArrayList<>();
        Reception first = waiting.poll(1, TimeUnit.MINUTES);
        if (first != null) {
            Thread.sleep(waiting.size() < BATCH ? GATHERING_MILLIS : 0);
            batch.add(first);
            waiting.drainTo(batch, BATCH);
        }
        return batch;
    }

    private void handleOrCount(List<Reception> batch) {
        try {
            if (!batch.isEmpty()) {
                handle(batch);
            }
        } catch (RuntimeException e) {
            stationsChanged.set(true);
            lost.addAndGet(batch.size());
            LOG.warn("{} received messages could not be stored: {}", batch.size(), e.toString());
        }
    }

    private void handle(List<Reception> batch) {
        if (stationsChanged.getAndSet(false)) {
            ours = stations.all();
        }
        List<ReceivedLog.Entry> entries = new ArrayList<>();
        for (Reception reception : batch) {
            Envelope message = reception.message();
            if (message.carrier() == Carrier.AID_TO_NAVIGATION) {
                marks.heard(reception);
                continue;
            }
            if (isOurs(message.source(), reception)) {
                inProcess.publishEvent(new Overheard(reception.station(), reception.at(), message));
                continue;
            }
            Optional<Decoded> decoded = Catalog.decode(message, reception.at());
            decoded.map(Decoded::linkageId).ifPresent(id -> foreignSenders.heard(reception, id, ours));
            boolean forUs = isOurs(message.destination(), reception) || Question.isBroadcastAnswer(message);
            entries.add(
                    new ReceivedLog.Entry(reception, decoded.map(Decoded::type).orElse(null), forUs));
        }
        log.add(entries);
    }

    private boolean isOurs(@Nullable Mmsi mmsi, Reception reception) {
        return ours.stream()
                .anyMatch(station -> station.mmsi().equals(mmsi)
                        && station.simulated() == reception.station().simulated());
    }

    private void reportLoss() {
        if (lost.getAndSet(0) > 0) {
            alarms.raise(
                    LapsingAlarms.RECEIVED_LOST,
                    SUBJECT,
                    "Some binary messages that were heard could not be stored, so a ship's answer may be missing. Sending is not affected.");
        }
    }
}
