package org.shorecast.dispatch;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Envelope;
import org.shorecast.cluster.Lease;
import org.shorecast.nmea.Acknowledgement;
import org.shorecast.nmea.Inbound;
import org.shorecast.stations.Line;
import org.shorecast.stations.Lines;
import org.shorecast.stations.Station;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs one station: holds its line open, and hands what comes in to its {@link StationScheduler} on one thread. */
final class Dispatcher implements Line.Listener {
    private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);

    /** Beyond this an answer is lost, and its transmission ends as "unknown". */
    private static final int MAX_WAITING = 10_000;

    private final Queue<Consumer<StationScheduler>> inbox = new LinkedBlockingQueue<>(MAX_WAITING);
    private final PositionReportWatch positionReports = new PositionReportWatch();
    private final DispatchServices services;
    private final Clock clock;
    private final Line line;
    private final ClockStepDetector clockSteps;
    private volatile Workers.@Nullable Worker worker;
    private @Nullable StationScheduler scheduler;
    private Duration clockStep = Duration.ZERO;

    Dispatcher(Station station, Lease lease, Lines lines, DispatchServices services) {
        this.services = services;
        this.clock = services.clock();
        this.clockSteps =
                new ClockStepDetector(clock.instant(), services.workers().nanos());
        this.line = lines.open(station, lease, this);
        services.meters().watch(line);
        this.worker = services.workers().start("dispatch-" + station.id(), this::step);
    }

    private Optional<Instant> step() {
        Station station = line.station();
        if (!line.lease().isSafe()) {

            return Optional.of(clock.instant().plusSeconds(1));
        }
        try {
            followTheClock();
            StationScheduler current = scheduler == null ? new StationScheduler(line, services) : scheduler;
            // Should anything fail, memory and database may disagree, and the next step starts from the database.
            scheduler = null;
            for (Consumer<StationScheduler> news = inbox.peek(); news != null; news = inbox.peek()) {
                news.accept(current);
                inbox.remove();
            }
            Optional<Instant> next = current.work(clock.instant());
            scheduler = current;
            services.alarms().working(station);
            services.alarms()
                    .positionReports(station, current.sendsNotices(), positionReports.finding(clock.instant()));
            return next;
        } catch (RuntimeException e) {
            services.alarms().failed(station, e);
            throw e;
        }
    }

    /** Intervals and the slot budget are about time that passes, whatever the clock has been set to. */
    private void followTheClock() {
        clockStep = clockStep.plus(
                clockSteps.step(clock.instant(), services.workers().nanos()));
        if (!clockStep.isZero()) {
            LOG.warn("The clock was set by {}; station {} follows it", clockStep, stationId());
            scheduler = null;
            positionReports.linkChanged(line.isUp(), clock.instant());
            services.sender().clockStepped(stationId(), clockStep);
            clockStep = Duration.ZERO;
        }
    }

    Station station() {
        return line.station();
    }

    String stationId() {
        return line.station().id();
    }

    Lease lease() {
        return line.lease();
    }

    @Override
    public void linkChanged(boolean up) {
        positionReports.linkChanged(up, clock.instant());
        tell(current -> current.linkChanged(up, clock.instant()));
    }

    /** Most of what a station hears is no answer to us, and is passed over here, without waking anything. */
    @Override
    public void heard(Instant at, Inbound inbound) {
        if (inbound instanceof Inbound.Abk abk) {
            tell(current -> current.answered(abk, at));
        } else if (inbound instanceof Inbound.Vdm vdm && vdm.own() && vdm.channel() != null) {
            if (positionReports.transmitted(vdm, at)) {
                wake();
            }
            Envelope.openAny(vdm.bits()).ifPresent(own -> tell(current -> current.echoed(own, at)));
        } else if (inbound instanceof Inbound.Vdm vdm && !vdm.own()) {
            Acknowledgement.open(vdm.bits()).ifPresent(receipt -> tell(current -> current.confirmed(receipt, at)));
        }
    }

    void siteChanged(String siteId) {
        tell(current -> current.siteChanged(siteId));
    }

    /** False if the settings need a new line, and so a new dispatcher. */
    boolean adopt(Station station) {
        boolean adopted = line.adopt(station);
        wake();
        return adopted;
    }

    void wake() {
        Workers.Worker running = worker;
        if (running != null) {
            running.wake();
        }
    }

    /** Before {@link #stop}, which may have to wait for a step that hangs on the database. */
    void closeLine() {
        line.close();
        services.meters().forget(line.station());
    }

    void stop() {
        Workers.Worker running = worker;
        if (running != null) {
            running.stop();
        }
    }

    private void tell(Consumer<StationScheduler> news) {
        if (inbox.offer(news)) {
            wake();
        }
    }
}
