package org.shorecast.stations;

import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.shorecast.alarms.Alarms;
import org.shorecast.api.Events;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** The lines that this process has open. */
@Component
public class Lines {
    private static final String LINK_DOWN = "link-down";

    private final Map<String, Line> open = new ConcurrentHashMap<>();
    private final LinkOpener opener;
    private final Alarms alarms;
    private final Events live;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Lines(LinkOpener opener, Alarms alarms, Events live, ApplicationEventPublisher events, Clock clock) {
        this.opener = opener;
        this.alarms = alarms;
        this.live = live;
        this.events = events;
        this.clock = clock;
    }

    /** Returns at once; the line connects, and reconnects, by itself. */
    public Line open(Station station, Line.Listener listener) {
        var line = new Line(station, this, clock, listener);
        open.put(station.id(), line);
        line.open(opener);
        return line;
    }

    Optional<Line> of(String stationId) {
        return Optional.ofNullable(open.get(stationId));
    }

    void changed(Station station, LinkState state) {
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
