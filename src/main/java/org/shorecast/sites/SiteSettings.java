package org.shorecast.sites;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.readings.Datums;
import org.shorecast.formats.readings.ReadingOptions;
import org.shorecast.geo.Position;
import org.shorecast.input.Input;
import org.shorecast.input.Spelling;
import org.shorecast.sites.feeds.Feed;
import org.shorecast.sites.readings.ChartDatum;
import org.shorecast.sites.readings.Quality;
import org.shorecast.sites.reports.Broadcast;
import org.shorecast.stations.Station;
import tools.jackson.databind.JsonNode;

/**
 * What an admin says of a site.
 *
 * @param maxAge a reading older than this is not sent
 * @param instances the names of those that may read its feeds, such as the one with its instrument's port; empty for any
 * @param chartDatum the name of chart datum at the site, such as MLLW or LAT
 * @param datumOffsetsM by datum, what to add to a level on it to bring it to chart datum
 * @param table how to read the site's CSV files, where they do not tell
 */
record SiteSettings(
        String name,
        Position position,
        List<String> stations,
        Duration maxAge,
        List<Broadcast> broadcasts,
        List<Feed> feeds,
        List<String> instances,
        @Nullable String chartDatum,
        Map<String, Double> datumOffsetsM,
        ReadingOptions table,
        boolean checkSpikes,
        boolean checkStuck) {

    static final Duration USUAL_MAX_AGE = Duration.ofMinutes(30);

    private static final int MAX_OFFSET_M = 1000;

    /** The body of {@code PUT /sites/{id}}, for the OpenAPI document. */
    record SiteRequest(
            String name,
            Position position,
            @Nullable List<String> stations,
            @Nullable Duration maxAge,
            @Nullable List<Broadcast> broadcasts,
            @Nullable List<Feed> feeds,
            @Nullable List<String> instances,
            @Nullable String chartDatum,
            @Nullable Map<String, Double> datumOffsetsM,
            @Nullable ReadingOptions table,
            @Nullable Boolean checkSpikes,
            @Nullable Boolean checkStuck) {}

    /** The result is sound only if the body's findings are. */
    static SiteSettings read(Input body, List<String> knownStations) {
        body.isObject();
        Input broadcasts = body.get("broadcasts");
        String name = Objects.requireNonNullElse(body.get("name").required().label(100), "?");
        var settings = new SiteSettings(
                name,
                Objects.requireNonNullElse(Position.read(body.get("position").required()), new Position(0, 0)),
                stations(body.get("stations"), knownStations),
                Objects.requireNonNullElse(
                        body.get("maxAge").duration(Duration.ofSeconds(5), Duration.ofHours(6)), USUAL_MAX_AGE),
                broadcasts.isPresent()
                        ? distinct(broadcasts, item -> Broadcast.read(item, name), Broadcast::key, "type and edition")
                        : List.of(Broadcast.USUAL),
                distinct(body.get("feeds"), Feed::read, Feed::name, "name"),
                Station.readInstances(body.get("instances")),
                body.get("chartDatum").parsed(20, Datums::parse),
                offsets(body.get("datumOffsetsM")),
                ReadingOptions.read(body.get("table")),
                body.get("checkSpikes").flag(true),
                body.get("checkStuck").flag(true));
        // So that an answer can be edited and sent back.
        SiteView.STATUS.forEach(body::get);
        body.rejectUnknown();
        return settings;
    }

    boolean hasFeedsFor(String instance) {
        return !feeds.isEmpty() && (instances.isEmpty() || instances.contains(instance));
    }

    ChartDatum datum() {
        return new ChartDatum(chartDatum, datumOffsetsM);
    }

    Quality quality() {
        return new Quality(checkSpikes, checkStuck);
    }

    private static List<String> stations(Input input, List<String> known) {
        if (!input.isPresent()) {
            if (known.size() != 1) {
                input.fault("is required unless there is exactly one station; the stations are " + known);
            }
            return known;
        }
        var stations = new LinkedHashSet<String>();
        for (Input item : input.items(0, 200)) {
            String id = item.text(100);
            if (id != null && !known.contains(id)) {
                item.fault("there is no station \"" + id + "\"" + Spelling.hint(id, known));
            } else if (id != null && !stations.add(id)) {
                item.fault("is listed twice");
            }
        }
        return List.copyOf(stations);
    }

    private static <T> List<T> distinct(
            Input list, Function<Input, @Nullable T> reader, Function<T, String> key, String what) {
        var items = new LinkedHashMap<String, T>();
        for (Input input : list.items(0, 10)) {
            T item = input.isPresent() ? reader.apply(input) : null;
            if (item != null && items.putIfAbsent(key.apply(item), item) != null) {
                input.fault("has the same " + what + " as an earlier one: " + key.apply(item));
            }
        }
        return List.copyOf(items.values());
    }

    private static Map<String, Double> offsets(Input input) {
        var offsets = new TreeMap<String, Double>();
        JsonNode node = input.isObject() ? input.node() : null;
        for (String name : node == null ? List.<String>of() : node.propertyNames()) {
            Input entry = input.get(name);
            Double offset = entry.required().number();
            try {
                if (offset != null
                        && (offsets.put(Datums.parse(name), offset) != null
                                || Math.abs(offset) > MAX_OFFSET_M
                                || offsets.size() > 20)) {
                    entry.fault("must be given once, within " + MAX_OFFSET_M + " m, for at most 20 datums");
                }
            } catch (IllegalArgumentException e) {
                entry.fault(String.valueOf(e.getMessage()));
            }
        }
        return offsets;
    }
}
