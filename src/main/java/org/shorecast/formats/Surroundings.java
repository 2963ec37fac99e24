package org.shorecast.formats;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.shorecast.geo.Position;

/**
 * What a reader may know besides the file.
 *
 * @param now settles the year of a date that has none
 * @param stations where the stations are, which can show that latitude and longitude are swapped
 */
public record Surroundings(Instant now, List<Position> stations) {
    static Surroundings unknown() {
        return new Surroundings(Clock.systemUTC().instant(), List.of());
    }
}
