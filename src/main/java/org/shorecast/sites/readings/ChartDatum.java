package org.shorecast.sites.readings;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.readings.Datums;
import org.shorecast.formats.readings.Reading;

/**
 * What a site's water levels are brought to.
 *
 * @param name null where the site does not say. MLLW then counts as chart datum, as it is on the charts of the only
 *     agency whose feeds use it
 * @param offsetsM by datum, what to add to a level on it
 */
public record ChartDatum(@Nullable String name, Map<String, Double> offsetsM) {
    /** For people: on chart datum and naming none where that is possible, else as measured. */
    public Reading shown(Reading reading) {
        return apply(reading).map(onChart -> onChart.onDatum(null)).orElse(reading);
    }

    /** The reading as it would be on chart datum; empty for a level on another datum with no offset. */
    public Optional<Reading> apply(Reading reading) {
        String datum = reading.datum();
        Double offset = datum == null ? null : offsetsM.get(datum);
        if (offset != null) {
            double level = BigDecimal.valueOf(reading.number())
                    .add(BigDecimal.valueOf(offset))
                    .doubleValue();
            return Optional.of(reading.withValue(level).onDatum(name));
        }
        if (datum == null || datum.equals(Datums.CHART)) {
            return Optional.of(reading.onDatum(name));
        }
        return datum.equals(name == null ? "MLLW" : name) ? Optional.of(reading) : Optional.empty();
    }
}
