package org.shorecast.stations;

import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.shorecast.alarms.Alarms;
import org.shorecast.api.Events;
import org.shorecast.cluster.Lease;
import org.shorecast.cluster.Leases;
import org.shorecast.cluster.PeerNews;
import org.shorecast.cluster.Peers;
import org.shorecast.stations.LineLog.LoggedLine;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** The lines that this instance has open, and what it can learn of those that others have. */
@Component
public class Lines {
    private static final String LINK_DOWN = "link-down";
    private static final String STATE = "state";
    private static final String LOG = "log";
    private static final String ASKED = ".line";

    private final Map<String, Line> open = new ConcurrentHashMap<>();
    private final Leases leases;
    private final Peers peers;
    private final LinkOpener opener;
    private final Alarms alarms;
    private final Events live;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Lines(
            Leases leases,
            Peers peers,
            LinkOpener opener,
            Alarms alarms,
            Events live,
            ApplicationEventPublisher events,
            Clock clock) {
        this.leases = leases;
        this.peers = peers;
        this.opener = opener;
        this.alarms = alarms;
        this.live = live;
        this.events = events;
        this.clock = clock;
    }

    /** Returns at once; the line connects, and reconnects, by itself. */
    public Line open(Station station, Lease lease, Line.Listener listener) {
        var line = new Line(station, lease, this, clock, listener);
        open.put(station.id(), line);
        line.open(opener);
        return line;
    }

    /** Empty unless this instance runs the station. */
    public Optional<Line> of(String stationId) {
        return Optional.ofNullable(open.get(stationId));
    }

    /** Asking makes the holder note what it knows, so another instance's answer is as old as the question before. */
    Optional<LinkState> state(String stationId) {
        return of(stationId).map(Line::state).or(() -> {
            peers.tell(ASKED + STATE, stationId);
            return leases.noted(Station.LEASE, stationId, STATE, LinkState.class);
        });
    }

    List<LoggedLine> log(String stationId, long after) {
        return of(stationId).map(line -> line.log().after(after)).orElseGet(() -> {
            peers.tell(ASKED + LOG, stationId);
            return leases.noted(Station.LEASE, stationId, LOG, LoggedLine[].class).stream()
                    .flatMap(Arrays::stream)
                    .filter(line -> line.seq() > after)
                    .toList();
        });
    }

    @EventListener
    void on(PeerNews news) {
        if (news.kind().equals(ASKED + STATE)) {
            of(news.id()).ifPresent(line -> leases.note(line.lease(), STATE, line.state()));
        } else if (news.kind().equals(ASKED + LOG)) {
            of(news.id())
                    .ifPresent(line -> leases.note(line.lease(), LOG, line.log().after(0)));
        }
    }

    void changed(Line line) {
        Station station = line.station();
        LinkState state = line.state();
        leases.note(line.lease(), STATE, state);
        if (state.up()) {
            alarms.clear(LINK_DOWN, station.subject());
        } else {
            alarms.raise(
                    LINK_DOWN,
                    station.subject(),
                    "Nothing is being sent on " + station.name() + ": its link is down (" + state.detail() + ").");
        }
        live.publish("station", station.id());
    }

    void heard(Heard heard) {
        events.publishEvent(heard);
    }

    void closed(Line line) {
        open.remove(line.station().id(), line);
    }
}
