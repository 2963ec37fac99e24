package org.shorecast.sites.readings;

import java.time.Instant;
import org.shorecast.formats.readings.Reading;

/**
 * A reading that a site holds.
 *
 * @param source a feed's name, or "posted"
 */
public record Held(String source, Reading reading, Instant receivedAt) {
    public static final String POSTED = "posted";

    boolean sameSlot(Held other) {
        return source.equals(other.source) && reading.field().equals(other.reading.field());
    }

    boolean isWithheld() {
        return reading.withheld() != null;
    }
}
