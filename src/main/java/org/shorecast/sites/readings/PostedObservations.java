package org.shorecast.sites.readings;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.shorecast.catalog.Catalog;
import org.shorecast.catalog.Fit;
import org.shorecast.catalog.Terms;
import org.shorecast.catalog.type.Edition;
import org.shorecast.formats.readings.Datums;
import org.shorecast.formats.readings.Measurand;
import org.shorecast.formats.readings.Reading;
import org.shorecast.geo.Position;
import org.shorecast.input.Input;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Observations in this API's own JSON: one object or a list, checked as the met/hydro message that they will become. */
public final class PostedObservations {
    private static final int MAX_ITEMS = 10_000;
    private static final String TIME = "observedAt";
    private static final String DATUM = "datum";
    private static final List<String> OF_THE_SITE = List.of("type", "position", "positionAccurate");

    private PostedObservations() {}

    public static List<Reading> read(JsonNode document, Instant now, Consumer<String> warnings) {
        Input body = Input.of(document);
        var readings = new ArrayList<Reading>();
        for (Input observation : document.isArray() ? body.items(1, MAX_ITEMS) : List.of(body.required())) {
            if (observation.isObject() && observation.node() instanceof ObjectNode fields) {
                readings.addAll(readOne(observation, fields, now));
            }
        }
        body.findings().refuseIfFaulty();
        body.findings().warnings().forEach(warnings);
        return readings;
    }

    private static List<Reading> readOne(Input observation, ObjectNode fields, Instant now) {
        OF_THE_SITE.stream()
                .filter(fields::has)
                .forEach(name -> observation.get(name).fault("belongs to the site, not to an observation"));
        ObjectNode values = fields.deepCopy()
                .without(OF_THE_SITE)
                .without(List.of(TIME, DATUM))
                .removeIf(JsonNode::isNull);
        if (values.isEmpty()) {
            observation.fault("has no reading; give at least one, such as waterLevelM");
        }
        // Met/hydro has no air gap, and its range of levels holds on chart datum only.
        String datum = observation.get(DATUM).parsed(20, Datums::parse);
        for (Measurand apart :
                datum == null ? List.of(Measurand.AIR_GAP) : List.of(Measurand.AIR_GAP, Measurand.WATER_LEVEL)) {
            observation.get(apart.field()).number();
            fields.remove(apart.field());
        }
        fields.put("type", "met-hydro").set("position", new Position(0, 0).toJson());
        Catalog.compile(observation, new Terms(Edition.IMO289.id(), false, 3, Fit.EXACT, null, now, null));

        Instant at = Input.of(fields).get(TIME).instant();
        if (at == null) {
            return List.of();
        }
        if (at.isAfter(now.plus(Quality.CLOCK_SKEW))) {
            observation.get(TIME).fault("lies in the future: it is now " + now.truncatedTo(ChronoUnit.SECONDS));
        }
        Instant time = at.truncatedTo(ChronoUnit.MILLIS);
        return values.propertyStream()
                .map(field -> field.getValue().isNumber()
                        ? Reading.of(
                                field.getKey(),
                                time,
                                field.getValue().numberValue().doubleValue())
                        : Reading.of(field.getKey(), time, field.getValue()))
                .map(reading -> reading.onDatum(datum))
                .toList();
    }
}
