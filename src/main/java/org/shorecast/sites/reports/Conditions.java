package org.shorecast.sites.reports;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.readings.Measurand;
import org.shorecast.formats.readings.Reading;
import org.shorecast.geo.Position;
import org.shorecast.sites.readings.ChartDatum;

/**
 * What is known at a site at one moment.
 *
 * @param fresh by field; a water level is as measured, on its own datum
 * @param lastLevels each source's last water levels, be they old or withheld
 * @param forecast a predicted water level
 * @param awakeSince when the site last began to have something to say
 */
public record Conditions(
        Position position,
        Map<String, Reading> fresh,
        ChartDatum datum,
        List<Reading> lastLevels,
        @Nullable Reading forecast,
        Instant awakeSince,
        Instant now) {

    /** What messages that name their datum call it. */
    private static final Map<String, String> DATUM_CODES = Map.of(
            "MLLW", "mllw", "MLW", "mlw", "MSL", "msl", "MHW", "mhw", "MHHW", "mhhw", "LAT", "lat", "STND", "station",
            "IGLD", "igld-85", "NAVD", "navd-88", "NGVD", "ngvd-29");

    Conditions with(Collection<Reading> readings) {
        var chosen = new TreeMap<String, Reading>();
        readings.forEach(reading -> chosen.put(reading.field(), reading));
        return new Conditions(position, chosen, datum, lastLevels, forecast, awakeSince, now);
    }

    Optional<Reading> level() {
        return Optional.ofNullable(fresh.get(Measurand.WATER_LEVEL.field()));
    }

    /** The level on chart datum if a message can name that, else as measured if it can name that. */
    Optional<Reading> onNamedDatum(Reading level, Predicate<String> canName) {
        return Stream.concat(datum.apply(level).stream(), Stream.of(level))
                .filter(it -> it.datum() != null && DATUM_CODES.containsKey(it.datum()) && canName.test(it.datum()))
                .findFirst();
    }

    /** For a message that can also leave its datum unnamed, which it does for chart datum alone. */
    Optional<Reading> levelFor(Predicate<String> canName, Consumer<String> leftOut) {
        Optional<Reading> sendable = level().flatMap(level ->
                onNamedDatum(level, canName).or(() -> datum.apply(level).map(it -> it.onDatum(null))));
        if (sendable.isEmpty()) {
            level().ifPresent(level -> leftOut.accept(noOffset(level)));
        }
        return sendable;
    }

    static @Nullable String datumCode(Reading level) {
        return level.datum() == null ? null : DATUM_CODES.get(level.datum());
    }

    static String noOffset(Reading level) {
        return "the water level is on " + level.datum() + ", and the site has no offset from that to chart datum";
    }

    /** A report has one time for all its values. It is that of the oldest, so that none seems newer than it is. */
    static String timeOf(Collection<Reading> readings) {
        return readings.stream()
                .map(Reading::at)
                .min(Comparator.naturalOrder())
                .orElseThrow()
                .toString();
    }
}
