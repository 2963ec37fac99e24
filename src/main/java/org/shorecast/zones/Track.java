package org.shorecast.zones;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shorecast.geo.Rhumb;
import org.shorecast.geo.Speeds;

/** One ship's latest reports: whether they can be believed, who hears her, and which zones' conditions she meets. */
final class Track {
    /** A ship at anchor reports every three minutes, so this allows for one lost report. */
    static final Duration LONGEST_GAP = Duration.ofMinutes(7);

    /** What a position may be off by, and what she may move while a report is on its way. */
    private static final double SLACK_M = 150;

    private final Map<String, Reception> receptions = new HashMap<>(4);
    private final Map<String, Instant> quietUntil = new HashMap<>(2);
    private final Deque<Sighting> recent = new ArrayDeque<>(4);
    private Set<String> met = Set.of();
    private Instant previousAt = Instant.MIN;

    enum Verdict {
        /** The same report again, as from a second station. */
        COPY,
        /** The first for some time, so that there is nothing to compare it with. */
        FIRST,
        /** It follows from the one before. */
        SOUND,
        /** She cannot have moved so far, or cannot have stayed in place, at the speed that she reports. */
        DOUBTFUL
    }

    private record Reception(String station, Instant at, double dbm) {}

    Verdict add(Sighting sighting, String station) {
        Reception before = receptions.get(station);
        receptions.put(
                station,
                new Reception(station, sighting.at(), before == null ? Double.NEGATIVE_INFINITY : before.dbm()));
        Sighting last = recent.peekLast();
        recent.removeIf(old -> old.at().plus(Sighting.FRESH).isBefore(sighting.at()));
        if (recent.stream().anyMatch(old -> old.bits().equals(sighting.bits()))) {
            return Verdict.COPY;
        }
        if (recent.size() > 15) {
            recent.removeFirst();
        }
        recent.add(sighting);
        previousAt = last == null ? sighting.at() : last.at();
        Verdict verdict = last == null ? Verdict.FIRST : compare(last, sighting);
        if (verdict != Verdict.SOUND) {
            met = Set.of();
        }
        return verdict;
    }

    private static Verdict compare(Sighting last, Sighting next) {
        Duration gap = Duration.between(last.at(), next.at()).abs();
        if (gap.compareTo(LONGEST_GAP) > 0) {
            return Verdict.FIRST;
        }
        double movedM = Rhumb.distanceM(last.position(), next.position());
        boolean jumped = movedM > Speeds.metresIn(Math.max(last.speedKn(), next.speedKn()) * 1.5 + 3, gap) + SLACK_M;
        // The last digit of a position is about 0.2 m, so that of a moving ship always changes.
        boolean frozen = movedM == 0 && Speeds.metresIn(Math.min(last.speedKn(), next.speedKn()) - 1, gap) > 1;
        return jumped || frozen ? Verdict.DOUBTFUL : Verdict.SOUND;
    }

    void signal(String station, double dbm) {
        receptions.computeIfPresent(station, (id, heard) -> new Reception(id, heard.at(), dbm));
    }

    /** Records the zones whose conditions the latest report meets, and gives those that the report before it met. */
    Set<String> meets(Set<String> zones) {
        Set<String> before = met;
        met = zones;
        return before;
    }

    /** Those that heard one of her last two reports come first: the strongest signal, or else the last to hear her. */
    List<String> heardBy(List<String> stations, Instant now) {
        return receptions.values().stream()
                .filter(heard -> stations.contains(heard.station())
                        && heard.at().plus(LONGEST_GAP).isAfter(now))
                .sorted(Comparator.comparing((Reception heard) -> !heard.at().isBefore(previousAt))
                        .thenComparingDouble(Reception::dbm)
                        .thenComparing(Reception::at)
                        .reversed())
                .map(Reception::station)
                .toList();
    }

    /** Whether the database need not be asked about her and this zone yet. */
    boolean isQuiet(String zone, Instant now) {
        return now.isBefore(quietUntil.getOrDefault(zone, Instant.MIN));
    }

    void quiet(String zone, Instant until) {
        quietUntil.put(zone, until);
    }

    void wake(String zone) {
        quietUntil.remove(zone);
    }

    boolean isLost(Instant now) {
        return recent.isEmpty() || recent.getLast().at().plus(LONGEST_GAP).isBefore(now);
    }
}
