package org.shorecast.traffic;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shorecast.ais.Mmsi;
import org.shorecast.decoder.AisMessage;
import org.shorecast.geo.Position;
import org.shorecast.geo.Shapes;
import org.shorecast.stations.Station;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** The vessels heard in the last day. They are kept in memory: after a restart their own reports restore them. */
@Component
public class Vessels {
    /** How the warning of {@link #outOfReach} ends. */
    public static final String OUT_OF_REACH = " minutes, and may be out of range.";

    static final int MOST = 20_000;

    private static final Duration MEMORY = Duration.ofHours(24);
    private static final Set<Integer> REPORTS = Set.of(1, 2, 3, 5, 9, 18, 19, 24, 27);
    private static final int LARGEST_MMSI = 999_999_999;
    private static final Comparator<Vessel> BY_NAME = Comparator.comparing(
                    (Vessel vessel) -> vessel.particulars().name(), Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparingInt(vessel -> vessel.mmsi().value())
            .thenComparing(Vessel::simulated);

    /** Apart, so that a simulated ship can never move a real one. */
    private record Key(Mmsi mmsi, boolean simulated) {}

    /** The longest silent comes first. */
    private final Map<Key, Vessel> known = new LinkedHashMap<>();

    /** Heard here since the other instances were last told; the longest waiting first. */
    private final Set<Key> unshared = new LinkedHashSet<>();

    private final Clock clock;

    Vessels(Clock clock) {
        this.clock = clock;
    }

    synchronized void heard(Station station, Instant at, AisMessage message) {
        Mmsi mmsi = message.mmsi();
        var key = new Key(mmsi, station.simulated());
        boolean report = REPORTS.contains(message.type()) && mmsi.value() != 0 && mmsi.value() <= LARGEST_MMSI;
        if (!report && !known.containsKey(key)) {
            return;
        }
        Vessel vessel = Objects.requireNonNullElseGet(known.remove(key), () -> Vessel.first(mmsi, key.simulated(), at))
                .heard(station.id(), at);
        unshared.add(key);
        keep(key, report ? vessel.with(message) : vessel);
    }

    synchronized void heardElsewhere(Vessel vessel) {
        var key = new Key(vessel.mmsi(), vessel.simulated());
        Vessel ours = known.remove(key);
        keep(key, ours == null ? vessel : ours.merged(vessel));
    }

    /** Some of those heard here since the last time. Should they not reach the others, their next reports will. */
    synchronized List<Vessel> takeUnshared(int most) {
        List<Key> keys = unshared.stream().limit(most).toList();
        keys.forEach(unshared::remove);
        return keys.stream().flatMap(key -> Stream.ofNullable(known.get(key))).toList();
    }

    private void keep(Key key, Vessel vessel) {
        known.put(key, vessel);
        if (known.size() > MOST) {
            Key longestSilent = known.keySet().iterator().next();
            known.remove(longestSilent);
            unshared.remove(longestSilent);
        }
    }

    public synchronized Optional<Vessel> find(Mmsi mmsi, boolean simulated) {
        return Optional.ofNullable(known.get(new Key(mmsi, simulated)))
                .filter(vessel -> vessel.lastHeardAt().plus(MEMORY).isAfter(clock.instant()));
    }

    /** By name; those without one last. */
    List<Vessel> matching(Predicate<Vessel> wanted) {
        return remembered().stream().filter(wanted).sorted(BY_NAME).toList();
    }

    /** Those whose position, reported lately, lies in the areas of a notice. A real notice has no simulated ships. */
    public List<Vessel> inside(JsonNode content, boolean simulatedToo) {
        var areas = new Enclosure(Shapes.in(content.path("areas")));
        Instant since = clock.instant().minus(Vessel.LATELY);
        return matching(vessel -> {
            Position position = vessel.motion().positionSince(since);
            return (simulatedToo || !vessel.simulated()) && position != null && areas.contains(position);
        });
    }

    /** As one of those stations, or another of its kind, has heard it. */
    public Optional<String> nameOf(Mmsi ship, List<Station> stations) {
        return stations.stream()
                .flatMap(station -> find(ship, station.simulated()).stream())
                .flatMap(vessel -> Stream.ofNullable(vessel.particulars().name()))
                .findFirst();
    }

    /** For the author of an addressed message, unless one of its stations has heard the ship lately. */
    public Optional<String> outOfReach(Mmsi destination, List<Station> stations) {
        Instant since = clock.instant().minus(Vessel.LATELY);
        String ship = destination.toString();
        for (Station station : stations) {
            Vessel vessel = find(destination, station.simulated()).orElse(null);
            if (vessel != null
                    && vessel.heardBy().getOrDefault(station.id(), Instant.MIN).isAfter(since)) {
                return Optional.empty();
            }
            ship = vessel == null ? ship : vessel.label();
        }
        return Optional.of("Ship " + ship + " has not been heard by "
                + stations.stream().map(Station::id).collect(Collectors.joining(" or ")) + " in the last "
                + Vessel.LATELY.toMinutes() + OUT_OF_REACH);
    }

    private synchronized List<Vessel> remembered() {
        Instant since = clock.instant().minus(MEMORY);
        known.values().removeIf(vessel -> !vessel.lastHeardAt().isAfter(since));
        unshared.retainAll(known.keySet());
        return List.copyOf(known.values());
    }
}
