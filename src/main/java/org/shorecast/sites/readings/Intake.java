package org.shorecast.sites.readings;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shorecast.formats.readings.Measurand;
import org.shorecast.formats.readings.Reading;
import org.shorecast.formats.readings.Trend;

/** One source's readings against what it has sent before: drops repeats, judges the rest, and derives trends. */
public final class Intake {
    private final Map<Series, NavigableMap<Instant, Reading>> series = new HashMap<>();
    private final List<Reading> taken = new ArrayList<>();
    private final Quality quality;
    private final Instant now;
    private int repeated;

    private record Series(String field, boolean predicted) {}

    /** @param history the source's stored readings around the times of the new ones */
    public Intake(Quality quality, List<Reading> history, List<Reading> arrivals, Instant now) {
        this.quality = quality;
        this.now = now;
        history.forEach(this::remember);
        arrivals.stream().sorted(Comparator.comparing(Reading::at)).forEach(this::take);
        Set<String> given = arrivals.stream()
                .filter(reading -> !reading.value().isNumber())
                .map(Intake::slot)
                .collect(Collectors.toSet());
        for (Reading reading : List.copyOf(taken)) {
            if (reading.withheld() == null && !reading.predicted()) {
                trendAt(reading).filter(trend -> !given.contains(slot(trend))).ifPresent(taken::add);
            }
        }
        taken.sort(Comparator.comparing(Reading::at));
    }

    /** New and corrected readings, oldest first. */
    public List<Reading> taken() {
        return taken;
    }

    public int repeated() {
        return repeated;
    }

    private void take(Reading arrival) {
        Reading known = seriesOf(arrival).get(arrival.at());
        // A verdict stands, or a reading from the future would pass once its time had come.
        if (known != null
                && known.value().equals(arrival.value())
                && Objects.equals(known.datum(), arrival.datum())
                && (arrival.withheld() == null || known.withheld() != null)) {
            repeated++;
            return;
        }
        Reading judged = quality.judge(arrival, arrival.predicted() ? new TreeMap<>() : before(arrival), now);
        remember(judged);
        taken.add(judged);
    }

    private Optional<Reading> trendAt(Reading reading) {
        if (reading.is(Measurand.AIR_PRESSURE)) {
            return changePerHour(reading, 150, 180, 210).map(change -> Trend.ofPressure(reading.at(), change * 3));
        }
        return reading.is(Measurand.WATER_LEVEL)
                ? changePerHour(reading, 5, 18, 65).map(change -> Trend.ofLevel(reading.at(), change))
                : Optional.empty();
    }

    /** Since the sound reading that lies nearest to {@code best} minutes back. */
    private Optional<Double> changePerHour(Reading reading, int fewest, int best, int most) {
        Instant at = reading.at();
        NavigableMap<Instant, Reading> all = seriesOf(reading);
        Instant ideal = at.minusSeconds(best * 60L);
        return Stream.of(
                        all.subMap(at.minusSeconds(most * 60L), true, ideal, true)
                                .descendingMap(),
                        all.subMap(ideal, false, at.minusSeconds(fewest * 60L), true))
                .flatMap(side -> Quality.nearest(side).filter(it -> it.withheld() == null).findFirst().stream())
                .filter(it -> Objects.equals(it.datum(), reading.datum()))
                .min(Comparator.comparing(it -> Duration.between(it.at(), ideal).abs()))
                .map(it -> (reading.number() - it.number())
                        * 3600
                        / Duration.between(it.at(), at).toSeconds());
    }

    /** Newest first; none if the datum has just changed, as the figures then cannot be compared. */
    private NavigableMap<Instant, Reading> before(Reading reading) {
        NavigableMap<Instant, Reading> earlier =
                seriesOf(reading).headMap(reading.at(), false).descendingMap();
        Map.Entry<Instant, Reading> last = earlier.firstEntry();
        return last == null || Objects.equals(last.getValue().datum(), reading.datum()) ? earlier : new TreeMap<>();
    }

    private static String slot(Reading reading) {
        return reading.field() + reading.at();
    }

    private void remember(Reading reading) {
        seriesOf(reading).put(reading.at(), reading);
    }

    private NavigableMap<Instant, Reading> seriesOf(Reading reading) {
        return series.computeIfAbsent(new Series(reading.field(), reading.predicted()), key -> new TreeMap<>());
    }
}
