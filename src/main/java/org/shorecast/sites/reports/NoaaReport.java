package org.shorecast.sites.reports;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.shorecast.catalog.Terms;
import org.shorecast.formats.readings.Reading;
import tools.jackson.databind.node.ObjectNode;

/** The one message that can say why there is no level: the gauge's flags, or that it has not been heard from. */
final class NoaaReport implements Report {
    private static final Set<String> DATUMS = Set.of("MLLW", "IGLD", "STND", "MHW", "MSL", "NGVD", "NAVD");
    private static final int MOST_OUTLIERS = 254;
    /** A gauge that has been gone this long is no news, and its last reading's date could soon be misread. */
    private static final Duration GIVE_UP = Duration.ofDays(1);

    @Override
    public List<ObjectNode> contents(
            Broadcast broadcast, Conditions conditions, Terms terms, Consumer<String> leftOut) {
        Reading newest = newest(conditions.lastLevels().stream()).orElse(null);
        if (newest == null || newest.at().plus(GIVE_UP).isBefore(conditions.now())) {
            return List.of();
        }
        ObjectNode content = broadcast
                .content()
                .put("stationId", broadcast.stationId())
                .set("position", conditions.position().toJson());
        newest(conditions.lastLevels().stream().filter(level -> level.withheld() == null))
                .filter(good -> good.at().plus(GIVE_UP).isAfter(conditions.now()))
                .ifPresent(good -> content.put("lastGoodReadingAt", good.at().toString()));
        if (newest.withheld() != null
                && newest.at().plus(broadcast.every().plusMinutes(18)).isAfter(conditions.now())) {
            return List.of(withQuality(content, newest));
        }
        if (conditions.level().isEmpty()) {
            return List.of(
                    content.put("observedAt", conditions.now().toString()).put("linkDown", true));
        }
        return conditions.levelFor(DATUMS::contains, leftOut).stream()
                .map(level -> withQuality(content, level)
                        .put("waterLevelM", level.number())
                        .put("datum", Conditions.datumCode(level)))
                .toList();
    }

    private static Optional<Reading> newest(Stream<Reading> levels) {
        return levels.max(Comparator.comparing(Reading::at));
    }

    private static ObjectNode withQuality(ObjectNode content, Reading level) {
        content.put("observedAt", level.at().toString());
        Reading.Gauge gauge = level.gauge();
        if (gauge == null) {
            return content;
        }
        Double sigma = gauge.sigmaM();
        Integer outliers = gauge.outliers();
        return content.put("sigmaM", sigma == null || sigma < 0 || sigma > 100 ? null : sigma)
                .put("outliers", outliers == null || outliers < 0 || outliers > MOST_OUTLIERS ? null : outliers)
                .put("inferred", gauge.inferred())
                .put("flatToleranceExceeded", gauge.flat())
                .put("rateToleranceExceeded", gauge.rate())
                .put("heightLimitExceeded", gauge.height());
    }
}
