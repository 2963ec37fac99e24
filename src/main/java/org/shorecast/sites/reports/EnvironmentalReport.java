package org.shorecast.sites.reports;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shorecast.catalog.DrawingStyle;
import org.shorecast.catalog.Terms;
import org.shorecast.catalog.type.Edition;
import org.shorecast.formats.readings.Measurand;
import org.shorecast.formats.readings.Reading;
import org.shorecast.input.Json;
import tools.jackson.databind.node.ObjectNode;

/** As few reports as hold the readings, in as few slots as hold the reports. */
final class EnvironmentalReport implements Report {
    private static final Pattern WIND = Pattern.compile("wind.*");
    private static final Pattern CURRENT = Pattern.compile("current.*");
    private static final Pattern WAVES = Pattern.compile("(wave|swell|seaState).*");
    private static final Pattern SEA = Pattern.compile("(wave|swell|seaState|waterTemperature|salinity).*");
    private static final Pattern WATER = Pattern.compile("(waterTemperature|salinity).*");
    private static final Pattern WEATHER = Pattern.compile("(airTemperature|airPressure|dewPoint|visibilityNm).*");
    private static final Pattern AIR_GAP = Pattern.compile("airGapM");

    /** OpenCPN keeps a message of this many reports, or of one. */
    private static final int PORTABLE_GROUP = 4;

    private static final Duration INTRODUCE_EVERY = Duration.ofMinutes(30);
    /** CO-OPS predicts in steps of this many minutes. */
    private static final int FORECAST_MINUTES = 6;

    @Override
    public List<ObjectNode> contents(
            Broadcast broadcast, Conditions conditions, Terms terms, Consumer<String> leftOut) {
        List<ObjectNode> reports = measured(conditions, leftOut);
        if (reports.isEmpty()) {
            return List.of();
        }
        // Some receivers give every reading the time of the location report. No value may seem newer than it is.
        String observedAt = reports.stream()
                .map(report -> Instant.parse(report.path("observedAt").asString()))
                .min(Comparator.naturalOrder())
                .orElseThrow()
                .toString();
        boolean inFours = terms.drawing() == DrawingStyle.PORTABLE
                && terms.edition().equals(Edition.USCG.id())
                && terms.maxSlots() > 2;
        // Reports take slots in pairs, or go in fours, and what is left of those brings location and name along for
        // nothing.
        int spare = Math.floorMod(-reports.size(), inFours ? PORTABLE_GROUP : 2);
        boolean introduce = isTimeToIntroduce(broadcast, conditions);
        if (introduce || spare >= 2) {
            reports.add(0, report("name", conditions.now().toString()).put("name", broadcast.name()));
        }
        if (introduce || spare >= 1) {
            reports.add(
                    0,
                    report("location", observedAt)
                            .set("position", conditions.position().toJson()));
        }
        var contents = new ArrayList<ObjectNode>();
        int most = inFours ? PORTABLE_GROUP : 2 * (terms.maxSlots() - 1);
        for (int i = 0; i < reports.size(); i++) {
            if (i % most == 0) {
                contents.add(broadcast.content());
            }
            contents.get(i / most)
                    .withArrayProperty("reports")
                    .add(reports.get(i).put("siteId", broadcast.siteId()));
        }
        return contents;
    }

    /** In a window a little longer than the interval, so that a broadcast falls in it on every station. */
    private static boolean isTimeToIntroduce(Broadcast broadcast, Conditions conditions) {
        long period =
                Math.max(INTRODUCE_EVERY.toSeconds(), 4 * broadcast.every().toSeconds());
        long awake = Duration.between(conditions.awakeSince(), conditions.now()).toSeconds();
        return Math.floorMod(awake, period) <= broadcast.every().plusMinutes(1).toSeconds();
    }

    private static List<ObjectNode> measured(Conditions conditions, Consumer<String> leftOut) {
        var reports = new ArrayList<ObjectNode>();
        conditions.levelFor(datum -> true, leftOut).ifPresent(level -> reports.add(waterLevel(level, conditions)));
        add(reports, "wind", readings(conditions, WIND));
        add(reports, "current", readings(conditions, CURRENT));
        List<Reading> weather = readings(conditions, WEATHER);
        List<Reading> water = readings(conditions, WATER);
        if (!readings(conditions, WAVES).isEmpty()) {
            add(reports, "sea-state", readings(conditions, SEA));
        } else if (!weather.isEmpty() && water.stream().allMatch(reading -> reading.is(Measurand.SALINITY))) {
            weather.addAll(water);
        } else {
            add(reports, "salinity", water);
        }
        // This message knows only rain and snow.
        Optional.ofNullable(conditions.fresh().get("precipitation"))
                .filter(reading -> reading.value().asString().matches("rain|snow"))
                .ifPresent(weather::add);
        add(reports, "weather", weather);
        add(reports, "air-gap", readings(conditions, AIR_GAP));
        return reports;
    }

    private static ObjectNode waterLevel(Reading level, Conditions conditions) {
        ObjectNode report = report("water-level", level.at().toString())
                .put("waterLevelM", level.number())
                .put("datum", Conditions.datumCode(level));
        Optional.ofNullable(conditions.fresh().get(Measurand.LEVEL_TREND))
                .ifPresent(trend -> report.set(trend.field(), trend.value()));
        // The report has one datum for both.
        Optional.ofNullable(conditions.forecast())
                .flatMap(forecast -> conditions.with(List.of(forecast)).levelFor(datum -> true, reason -> {}))
                .filter(forecast -> Objects.equals(forecast.datum(), level.datum()))
                .ifPresent(forecast -> report.put("forecastWaterLevelM", forecast.number())
                        .put("forecastAt", forecast.at().toString())
                        .put("forecastDurationMin", FORECAST_MINUTES));
        return report;
    }

    private static List<Reading> readings(Conditions conditions, Pattern fields) {
        return conditions.fresh().values().stream()
                .filter(reading -> fields.matcher(reading.field()).matches())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static void add(List<ObjectNode> reports, String kind, List<Reading> readings) {
        if (readings.isEmpty()) {
            return;
        }
        ObjectNode report = report(kind, Conditions.timeOf(readings));
        readings.forEach(reading -> report.set(reading.field(), reading.value()));

        reports.add(report);
    }

    private static ObjectNode report(String kind, String time) {
        return Json.MAPPER.createObjectNode().put("report", kind).put("observedAt", time);
    }
}
