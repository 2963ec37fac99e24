package org.shorecast.sites.reports;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.shorecast.catalog.Terms;
import org.shorecast.formats.readings.Measurand;
import org.shorecast.formats.readings.Reading;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

final class MetHydroReport implements Report {
    @Override
    public List<ObjectNode> contents(
            Broadcast broadcast, Conditions conditions, Terms terms, Consumer<String> leftOut) {
        JsonNode fields = broadcast.schema().path("properties");
        var readings = new TreeMap<String, Reading>();
        for (Reading reading : conditions.fresh().values()) {
            if (fields.has(reading.field())) {
                conditions
                        .datum()
                        .apply(reading)
                        .ifPresentOrElse(
                                onChart -> readings.put(onChart.field(), onChart),
                                () -> leftOut.accept(Conditions.noOffset(reading)));
            }
        }
        if (!readings.containsKey(Measurand.VISIBILITY.field())) {
            readings.remove("visibilityOverRange");
        }
        if (conditions.level().isPresent() && !readings.containsKey(Measurand.WATER_LEVEL.field())) {
            readings.remove(Measurand.LEVEL_TREND);
        }
        if (readings.isEmpty()) {
            return List.of();
        }
        ObjectNode content = broadcast.content().put("observedAt", Conditions.timeOf(readings.values()));
        content.set("position", conditions.position().toJson());
        readings.forEach((field, reading) -> content.set(field, reading.value()));
        return List.of(content);
    }
}
