package org.shorecast.messages;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.messages.timetable.Timetable;
import org.shorecast.stations.Station;
import org.shorecast.traffic.Vessels;
import org.springframework.stereotype.Component;

/** What an author should know before publishing, beyond what the content itself gives cause for. */
@Component
class MessageWarnings {
    private final Timetable timetable;
    private final DispatchReport dispatch;
    private final MessageStore store;
    private final Vessels vessels;

    MessageWarnings(Timetable timetable, DispatchReport dispatch, MessageStore store, Vessels vessels) {
        this.timetable = timetable;
        this.dispatch = dispatch;
        this.store = store;
        this.vessels = vessels;
    }

    List<String> warnings(ValidRequest valid, @Nullable Message revised, Instant now) {
        var warnings = new ArrayList<>(valid.warnings());
        for (Station station : valid.stations()) {
            double load = valid.load()
                    + timetable.load(station.id(), revised == null ? null : revised.id(), now)
                    + dispatch.siteLoad(station.id());
            if (valid.load() > 0 && load > station.slotsPerMinute()) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "Station %s is full: its repeats ask for %.1f slots a minute and it has %d."
                                + " Routine repeats will stretch.",
                        station.id(),
                        load,
                        station.slotsPerMinute()));
            }
        }
        Mmsi destination = valid.destination();
        if (destination != null) {
            vessels.outOfReach(destination, valid.stations()).ifPresent(warnings::add);
        }

        Message parent = valid.parent();
        if (parent != null
                && store.textsLinkedTo(parent).stream()
                        .anyMatch(text -> text.isLive(now)
                                && (revised == null || !text.id().equals(revised.id())))) {
            warnings.add("That message already has a linked text. A ship may show only the one that it heard last.");
        }
        return warnings;
    }
}
