package org.shorecast.sites;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.readings.Measurand;
import org.shorecast.formats.readings.Reading;
import org.shorecast.sites.readings.Held;
import org.shorecast.sites.readings.Quality;

/**
 * The newest value of one field.
 *
 * @param datum of a water level that could not be brought to chart datum
 * @param fresh young enough to be sent
 * @param withheld why it is not sent, whatever its age
 */
record LatestReading(
        String field,
        @Schema(types = {"number", "string", "boolean"}) Object value,
        @Nullable String unit,
        @Nullable String datum,
        Instant observedAt,
        long ageS,
        boolean fresh,
        String source,
        @Nullable String withheld) {

    static LatestReading of(Held held, Site site, Instant now) {
        return of(
                site.settings().datum().shown(held.reading()),
                held.source(),
                site.settings().maxAge(),
                now);
    }

    static LatestReading of(Reading reading, String source, Duration maxAge, Instant now) {
        return new LatestReading(
                reading.field(),
                reading.value(),
                Measurand.named(reading.field())
                        .map(measurand -> measurand.measure().symbol())
                        .orElse(null),
                reading.datum(),
                reading.at(),
                Duration.between(reading.at(), now).toSeconds(),
                reading.withheld() == null && Quality.isFresh(reading, maxAge, now),
                source,
                reading.withheld());
    }

    static List<LatestReading> sound(Site site, Instant now) {
        return site.newest(now).values().stream()
                .map(held -> of(held, site, now))
                .toList();
    }

    static List<LatestReading> withheld(Site site, Instant now) {
        return site.latest().withheld().stream()
                .map(held -> of(held, site, now))
                .toList();
    }
}
