package org.shorecast.messages;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Mmsi;
import org.shorecast.catalog.type.Window;
import org.shorecast.geo.Shapes;
import org.shorecast.messages.timetable.Cadence;
import org.shorecast.messages.timetable.LinkageIds;
import org.shorecast.messages.timetable.Timetable;
import org.shorecast.stations.Coverage;
import org.shorecast.stations.Station;
import org.shorecast.stations.Stations;
import org.shorecast.traffic.Vessels;
import org.springframework.stereotype.Component;

/** What an author should know before publishing, beyond what the content itself gives cause for. */
@Component
class MessageWarnings {
    /** The interval that safety text has unless another is given. */
    private static final Duration SHORTEST_CALM_INTERVAL = Duration.ofMinutes(6);

    private final Timetable timetable;
    private final DispatchReport dispatch;
    private final MessageStore store;
    private final Vessels vessels;
    private final Stations stations;

    MessageWarnings(
            Timetable timetable, DispatchReport dispatch, MessageStore store, Vessels vessels, Stations stations) {
        this.stations = stations;
        this.timetable = timetable;
        this.dispatch = dispatch;
        this.store = store;
        this.vessels = vessels;
    }

    List<String> warnings(ValidRequest valid, @Nullable Message revised, Instant now) {
        var warnings = new ArrayList<>(valid.warnings());
        Coverage.warning(Shapes.in(valid.compiled().asReceived()), valid.stations(), stations::all)
                .ifPresent(warnings::add);
        for (Station station : valid.load() > 0 ? valid.stations() : List.<Station>of()) {
            double load = valid.load()
                    + timetable.load(station.id(), revised == null ? null : revised.id(), now)
                    + dispatch.siteLoad(station.id());
            if (load > station.routineSlotsPerMinute()) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "Station %s is full: its repeats ask for %.1f slots a minute and it has %d for them. Routine repeats will stretch.",
                        station.id(),
                        load,
                        station.routineSlotsPerMinute()));
            }
        }
        warnings.addAll(aboutSafetyBroadcast(valid, now));
        if (revised != null && !revised.isDraft() && endsEarlierUnheard(valid, revised, now)) {
            warnings.add(
                    "This revision goes out only once or twice before its end, and a ship that misses it keeps the earlier, longer one. To be sure that it leaves every display, cancel the message instead.");
        }
        Mmsi destination = valid.destination();
        if (destination != null) {
            vessels.outOfReach(destination, valid.stations()).ifPresent(warnings::add);
        }

        Message parent = valid.parent();
        warnings.addAll(aboutMarks(valid, revised, now));
        if (parent != null
                && !valid.isMark()
                && store.liveTextsOf(parent, now).stream()
                        .filter(text -> !text.isMark())
                        .anyMatch(text -> revised == null || !text.id().equals(revised.id()))) {
            warnings.add("That message already has a linked text. A ship may show only the one that it heard last.");
        }
        return warnings;
    }

    private List<String> aboutMarks(ValidRequest valid, @Nullable Message revised, Instant now) {
        if (valid.isMark()) {
            return MarkRules.warningOfAMove(valid, revised).stream().toList();
        }
        boolean strands = revised != null
                && store.liveTextsOf(revised, now).stream().anyMatch(Message::isMark)
                && !valid.body()
                        .at("/content/areas")
                        .equals(revised.current().body().at("/content/areas"));
        return strands
                ? List.of("Its area has changed, and its marks stay where they are. Move or cancel them.")
                : List.of();
    }

    static List<String> about(LinkageIds.Allocation allocation) {
        return Stream.concat(
                        allocation.resting().stream()
                                .map(
                                        id -> "No linkage ID was free, so this distress notice takes " + id
                                                + " before its rest is over. It replaces whatever a ship still holds under that ID."),
                        allocation.low().stream()
                                .map(supply -> "Station " + supply.stationId() + " is running out of linkage IDs: "
                                        + supply.free() + " of " + supply.size() + " are left."))
                .toList();
    }

    /** Message 14 has no linkage ID, so a display may take each copy for a new alert. */
    private static List<String> aboutSafetyBroadcast(ValidRequest valid, Instant now) {
        if (valid.compiled().parts().stream().noneMatch(part -> part.carrier() == Carrier.BROADCAST_SAFETY)) {
            return List.of();
        }
        var warnings = new ArrayList<String>();
        Instant end = valid.lifetime().end();
        if (end == null) {
            warnings.add(
                    "This safety text has no end, and each copy can sound an alert on every bridge in range. Give it an end, or remember to cancel it.");
        }
        boolean repeats = end == null
                || Cadence.later(now, valid.opensAt()).plus(valid.every()).isBefore(end);
        if (repeats && valid.every().compareTo(SHORTEST_CALM_INTERVAL) < 0) {
            warnings.add(
                    "This safety text repeats at a short interval, and each copy can sound an alert on every bridge in range. Repeat it every "
                            + SHORTEST_CALM_INTERVAL.toMinutes() + " minutes or less often.");
        }
        return warnings;
    }

    /** A cancellation has three copies and more. An earlier end has only as many as fit before it. */
    private static boolean endsEarlierUnheard(ValidRequest valid, Message revised, Instant now) {
        Instant end = valid.lifetime().end();
        Instant before = revised.current().endsAt();
        return end != null
                && (before == null || before.isAfter(Window.minuteAtOrAfter(end)))
                && valid.destination() == null
                && valid.compiled().parts().stream().anyMatch(part -> part.cancellation() != null)
                && !now.plus(valid.every().multipliedBy(2)).isBefore(end);
    }
}
