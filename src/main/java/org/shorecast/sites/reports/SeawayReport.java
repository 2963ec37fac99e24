package org.shorecast.sites.reports;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.shorecast.catalog.Terms;
import org.shorecast.formats.readings.Reading;
import tools.jackson.databind.node.ObjectNode;

final class SeawayReport implements Report {
    private static final Set<String> DATUMS = Set.of("MLLW", "IGLD");

    @Override
    public List<ObjectNode> contents(
            Broadcast broadcast, Conditions conditions, Terms terms, Consumer<String> leftOut) {
        Reading level = conditions
                .level()
                .flatMap(it -> conditions.onNamedDatum(it, DATUMS::contains))
                .orElse(null);
        if (level == null) {
            conditions
                    .level()
                    .ifPresent(
                            it -> leftOut.accept("the water level must be on IGLD or MLLW; see the site's chartDatum"));
            return List.of();
        }
        ObjectNode content = broadcast.content().put("dac", broadcast.dac());
        content.putArray("reports")
                .addObject()
                .put("observedAt", level.at().toString())
                .put("stationId", broadcast.stationId())
                .set("position", conditions.position().toJson())
                .put("waterLevelM", level.number())
                .put("datum", Conditions.datumCode(level));
        return List.of(content);
    }
}
