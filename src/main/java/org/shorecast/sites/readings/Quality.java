package org.shorecast.sites.readings;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.shorecast.formats.readings.Measurand;
import org.shorecast.formats.readings.Reading;

/** Finds the readings that must not go on the air. */
public record Quality(boolean spikes, boolean stuck) {
    /** How far a sensor's clock may run ahead of ours. */
    public static final Duration CLOCK_SKEW = Duration.ofMinutes(2);
    /** No check looks further back. */
    static final Duration MEMORY = Duration.ofHours(13);

    private static final String STUCK = "stuck";
    private static final Duration SPIKE_MEMORY = Duration.ofHours(3);
    private static final int FEWEST_STUCK = 6;
    private static final int MOST_COMPARED = 200;

    /** The largest change that nature makes: at once, and for each hour on top of that. */
    private record Change(double step, double perHour) {
        boolean allows(Reading from, Reading to) {
            double hours = Duration.between(from.at(), to.at()).toSeconds() / 3600.0;
            return Math.abs(to.number() - from.number()) <= step + perHour * hours;
        }
    }

    /** The Bay of Fundy rises about four metres an hour. Fog and wind direction can change at once, and are not listed. */
    private static final Map<Measurand, Change> CHANGES = Map.of(
            Measurand.WATER_LEVEL, new Change(0.5, 4),
            Measurand.AIR_GAP, new Change(0.5, 4),
            Measurand.AIR_PRESSURE, new Change(5, 10),
            Measurand.AIR_TEMPERATURE, new Change(8, 10),
            Measurand.WATER_TEMPERATURE, new Change(4, 4),
            Measurand.WAVE_HEIGHT, new Change(4, 3),
            Measurand.WIND_SPEED, new Change(60, 20),
            Measurand.WIND_GUST, new Change(80, 20));

    /** Water temperature, salinity, humidity and visibility can truly stay the same for days. */
    private static final Map<Measurand, Integer> STUCK_HOURS = Map.of(
            Measurand.WATER_LEVEL, 3,
            Measurand.AIR_GAP, 3,
            Measurand.CURRENT_SPEED, 12,
            Measurand.WIND_SPEED, 12,
            Measurand.WIND_GUST, 12,
            Measurand.WIND_DIRECTION, 12,
            Measurand.AIR_PRESSURE, 12,
            Measurand.AIR_TEMPERATURE, 12);

    public static boolean isFuture(Reading reading, Instant now) {
        return !reading.predicted() && reading.at().isAfter(now.plus(CLOCK_SKEW));
    }

    /** A reading is not fresh either if the clock has been set back past it. */
    public static boolean isFresh(Reading reading, Duration maxAge, Instant now) {
        return !reading.at().plus(maxAge).isBefore(now) && !isFuture(reading, now);
    }

    static boolean isStuck(Reading reading) {
        return String.valueOf(reading.withheld()).startsWith(STUCK);
    }

    /** @param earlier the same sensor's readings before this one, newest first */
    Reading judge(Reading reading, NavigableMap<Instant, Reading> earlier, Instant now) {
        if (isFuture(reading, now)) {
            return reading.withheldFor(
                    "its time lay in the future when it arrived; check the source's clock and time zone");
        }
        Measurand measurand = Measurand.named(reading.field()).orElse(null);
        if (measurand == null || reading.withheld() != null) {
            return reading;
        }
        return reading.withheldFor(measurand
                .objection(reading.number())
                .or(() -> spikes ? spike(measurand, reading, earlier) : Optional.empty())
                .or(() -> stuck ? standstill(measurand, reading, earlier) : Optional.empty())
                .orElse(null));
    }

    /** A jump away from at least two sound readings. Once three readings agree on the new value, it was a real step. */
    private static Optional<String> spike(
            Measurand measurand, Reading reading, NavigableMap<Instant, Reading> earlier) {
        Change change = CHANGES.get(measurand);
        List<Reading> sound = within(SPIKE_MEMORY, reading, earlier)
                .filter(it -> it.withheld() == null)
                .limit(2)
                .toList();
        if (change == null || sound.size() < 2 || change.allows(sound.get(0), reading)) {
            return Optional.empty();
        }
        boolean confirmed =
                nearest(earlier).limit(2).allMatch(it -> it.withheld() != null && change.allows(it, reading));
        return confirmed
                ? Optional.empty()
                : Optional.of("a spike: the reading before was " + sound.get(0).value() + " "
                        + measurand.measure().symbol());
    }

    private static Optional<String> standstill(
            Measurand measurand, Reading reading, NavigableMap<Instant, Reading> earlier) {
        Integer hours = STUCK_HOURS.get(measurand);
        if (hours == null) {
            return Optional.empty();
        }
        Instant since = reading.at().minus(Duration.ofHours(hours));
        Map.Entry<Instant, Reading> then = earlier.ceilingEntry(since);
        boolean already = nearest(earlier).limit(1).anyMatch(Quality::isStuck);
        if (!already && (then == null || then.getValue().number() != reading.number())) {
            return Optional.empty();
        }
        int count = 1;
        for (Reading before : earlier.values()) {
            if (before.number() != reading.number()
                    || before.at().isBefore(reading.at().minus(MEMORY))) {
                break;
            }
            if (isStuck(before) || (++count >= FEWEST_STUCK && !before.at().isAfter(since))) {
                return Optional.of(STUCK + ": exactly the same for " + hours + " hours");
            }
        }
        return Optional.empty();
    }

    /** The first few. A sub-map's own stream would count all of it first, for every reading of a long file. */
    static Stream<Reading> nearest(NavigableMap<Instant, Reading> readings) {
        return StreamSupport.stream(
                        Spliterators.spliteratorUnknownSize(readings.values().iterator(), Spliterator.ORDERED), false)
                .limit(MOST_COMPARED);
    }

    private static Stream<Reading> within(Duration span, Reading reading, NavigableMap<Instant, Reading> earlier) {
        return nearest(earlier).takeWhile(it -> !it.at().isBefore(reading.at().minus(span)));
    }
}
