package org.shorecast.formats.readings;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.CsvTable;
import org.shorecast.formats.Decimals;
import org.shorecast.formats.TableTimes;
import org.shorecast.input.Findings;
import org.shorecast.input.Refusal;
import tools.jackson.databind.JsonNode;

/** An answer of NOAA's CO-OPS data API, as JSON or CSV. It states neither units, time zone nor datum: the request did. */
final class CoOps {
    /** A CSV's column of values, to its product. Speed is wind where there are gusts. */
    private static final Map<String, CoOpsProduct> HEADINGS = Map.of(
            "waterlevel", CoOpsProduct.WATER_LEVEL,
            "prediction", CoOpsProduct.PREDICTIONS,
            "speed", CoOpsProduct.CURRENTS,
            "airtemperature", CoOpsProduct.AIR_TEMPERATURE,
            "watertemperature", CoOpsProduct.WATER_TEMPERATURE,
            "pressure", CoOpsProduct.AIR_PRESSURE,
            "humidity", CoOpsProduct.HUMIDITY,
            "visibility", CoOpsProduct.VISIBILITY,
            "salinity", CoOpsProduct.SALINITY,
            "airgap", CoOpsProduct.AIR_GAP);

    private static final String FLAG_ORDER = "oixnfrlat";
    private static final Pattern FLAG_HEADING = Pattern.compile("[" + FLAG_ORDER + "]|oori.*");

    private final CoOpsProduct product;
    private final String unit;
    private final ReadingOptions options;
    private final List<Reading> readings = new ArrayList<>();

    /** One time's values, as written. */
    private record Row(
            String place,
            String time,
            String value,
            String sigma,
            String direction,
            String gust,
            String flags,
            boolean verified,
            String bin) {}

    private CoOps(CoOpsProduct product, ReadingOptions options) {
        if (options.product() != null && options.product() != product) {
            throw new Refusal(
                    "",
                    "this CO-OPS answer holds " + product.parameter() + ", not "
                            + options.product().parameter());
        }
        var missing = new Findings();
        String known = product.unit(options.units());
        if (known == null) {
            missing.fault(
                    "",
                    "a CO-OPS answer does not state its units; give units=metric or units=english, as it was asked for");
        }
        if (options.zone() == null) {
            missing.fault("", "a CO-OPS answer does not state its time zone; give zone=UTC if it was asked for in GMT");
        }
        if (product.hasDatum() && options.datum() == null) {
            missing.fault(
                    "", "a CO-OPS answer does not state its datum; give the one it was asked for, such as datum=MLLW");
        }
        this.unit = missing.sound(known);
        this.product = product;
        this.options = options;
    }

    static List<Reading> read(JsonNode answer, ReadingOptions options, Consumer<String> bad) {
        if (answer.has("error")) {
            throw error(answer.at("/error/message").asString(""));
        }
        if (answer.has("current_predictions") || answer.has("currents_predictions")) {
            throw predictedCurrents();
        }
        JsonNode data = answer.path(answer.has("predictions") ? "predictions" : "data");
        if (!data.isArray()) {
            throw new Refusal("", "this is not an answer of the CO-OPS data API: it has no list of data");
        }
        if (data.isEmpty()) {
            return List.of();
        }
        CoOpsProduct product = answer.has("predictions") ? CoOpsProduct.PREDICTIONS : productOf(data.get(0), options);
        var rows = new ArrayList<Row>();
        for (JsonNode row : data) {
            rows.add(new Row(
                    "record " + (rows.size() + 1),
                    text(row, "t"),
                    text(row, product.member),
                    text(row, "s"),
                    text(row, "d"),
                    text(row, "g"),
                    text(row, "f"),
                    text(row, "q").equals("v"),
                    text(row, "b")));
        }
        return new CoOps(product, options).read(rows, bad);
    }

    /** A logger may have the same two headings, but has neither the flags nor a current's bin. */
    static boolean isHeader(List<String> keys) {
        return keys.contains("datetime")
                && keys.stream().filter(HEADINGS::containsKey).count() == 1
                && (keys.stream().filter(FLAG_HEADING.asMatchPredicate()).count() >= 2
                        || keys.stream().anyMatch(Set.of("bin", "prediction", "specificgravity")::contains));
    }

    static List<Reading> read(CsvTable table, ReadingOptions options, Consumer<String> bad) {
        List<String> keys = table.keys();
        int value = table.column(HEADINGS::containsKey);
        // In the order of the JSON answer, however the columns have been moved.
        int[] flagColumns = IntStream.range(0, keys.size())
                .filter(column -> FLAG_HEADING.matcher(keys.get(column)).matches())
                .boxed()
                .sorted(Comparator.comparing(
                        column -> FLAG_ORDER.indexOf(keys.get(column).charAt(0))))
                .mapToInt(column -> column)
                .toArray();
        var rows = new ArrayList<Row>();
        for (CsvTable.Row row : table.rows()) {
            if (row.text(0).startsWith("Error")) {
                throw error(row.text(0));
            }
            if (row.width() < keys.size()) {
                bad.accept("line " + row.line() + ": the row has " + row.width() + " of its " + keys.size()
                        + " cells, so it was cut off");
                continue;
            }
            String flags = IntStream.of(flagColumns).mapToObj(row::text).collect(Collectors.joining(","));
            rows.add(new Row(
                    "line " + row.line(),
                    row.text(keys.indexOf("datetime")),
                    row.text(value),
                    row.text(keys.indexOf("sigma")),
                    row.text(keys.indexOf("direction")),
                    row.text(keys.indexOf("gust")),
                    flags,
                    row.text(keys.indexOf("quality")).equalsIgnoreCase("v"),
                    row.text(keys.indexOf("bin"))));
        }
        CoOpsProduct product =
                keys.contains("gust") ? CoOpsProduct.WIND : Objects.requireNonNull(HEADINGS.get(keys.get(value)));
        return new CoOps(product, options).read(rows, bad);
    }

    static Refusal predictedCurrents() {
        return new Refusal(
                "",
                "this holds predicted currents; they are not observations, and no broadcast of a site has a place for them");
    }

    private static Refusal error(String message) {
        return new Refusal("", "CO-OPS answered: " + StringUtils.abbreviate(StringUtils.normalizeSpace(message), 300));
    }

    private static CoOpsProduct productOf(JsonNode row, ReadingOptions options) {
        if (row.has("q")) {
            return CoOpsProduct.WATER_LEVEL;
        }
        if (row.has("d")) {
            return row.has("g") ? CoOpsProduct.WIND : CoOpsProduct.CURRENTS;
        }
        CoOpsProduct named = options.product();
        if (named == null) {
            throw new Refusal(
                    "",
                    "this CO-OPS answer does not state what it measures; give product= one of " + CoOpsProduct.names());
        }
        if (!row.has(named.member) || (named.hasDatum() && !row.has("s"))) {
            throw new Refusal("", "this CO-OPS answer does not have the fields of " + named.parameter());
        }
        return named;
    }

    private static String text(JsonNode row, String member) {
        JsonNode value = row.path(member);
        return value.isContainer() ? value.toString() : value.asString("").strip();
    }

    private List<Reading> read(List<Row> all, Consumer<String> bad) {
        List<Row> rows = ofOneBin(all);
        TableTimes times = options.times(rows.stream().map(Row::time).toList());
        for (Row row : rows) {
            try {
                add(row, ReadingFiles.time(times, row.time()), fault -> bad.accept(row.place() + ": " + fault));
            } catch (IllegalArgumentException e) {
                bad.accept(row.place() + ": " + e.getMessage());
            }
            ReadingFiles.limit(readings);
        }
        return OneValue.each(readings, bad);
    }

    /** A profiler measures at many depths, and which bin is at the surface depends on how it is mounted. */
    private List<Row> ofOneBin(List<Row> rows) {
        List<String> bins = rows.stream()
                .map(Row::bin)
                .filter(bin -> !bin.isEmpty())
                .distinct()
                .limit(50)
                .toList();
        Integer wanted = options.bin();
        if (bins.isEmpty() || (wanted == null && bins.size() == 1)) {
            return rows;
        }
        List<Row> own = rows.stream()
                .filter(row -> wanted != null && Decimals.parse(row.bin()) == wanted)
                .toList();
        if (own.isEmpty()) {
            throw new Refusal(
                    "",
                    "the answer has the currents of bin " + StringUtils.abbreviate(String.join(", ", bins), 200)
                            + (wanted == null ? "" : ", but not of bin " + wanted)
                            + "; say which bin is the surface current with the option bin, or in the feed");
        }
        return own;
    }

    private void add(Row row, Instant at, Consumer<String> bad) {
        int[] flags = Arrays.stream(row.flags().split(","))
                .filter(flag -> !flag.isBlank())
                .mapToInt(flag -> (int) number(flag))
                .toArray();
        // The first figure of a gauge is a count of outliers, or says "inferred": neither makes the value bad.
        boolean gauge = product == CoOpsProduct.WATER_LEVEL || (product == CoOpsProduct.AIR_GAP && flags.length == 4);
        boolean flagged = Arrays.stream(flags).skip(gauge ? 1 : 0).anyMatch(flag -> flag != 0);
        var found = new ArrayList<Reading>();
        if (isNumber(row.value(), bad)) {
            Reading reading =
                    product.measurand.at(at, number(row.value()), unit).onDatum(options.datum());
            found.add(
                    switch (product) {
                        case PREDICTIONS -> reading.asPrediction();
                        case WATER_LEVEL -> reading.with(gauge(row, Arrays.copyOf(flags, 4), flags.length > 0));
                        default -> reading;
                    });
        }
        if (isNumber(row.direction(), bad)) {
            Measurand direction = product == CoOpsProduct.WIND ? Measurand.WIND_DIRECTION : Measurand.CURRENT_DIRECTION;
            found.add(direction.at(at, number(row.direction()), ""));
        }
        if (product == CoOpsProduct.WIND && isNumber(row.gust(), bad)) {
            found.add(Measurand.WIND_GUST.at(at, number(row.gust()), unit));
        }
        found.forEach(reading ->
                readings.add(flagged ? reading.withheldFor("flagged by CO-OPS (" + row.flags() + ")") : reading));
    }

    private Reading.Gauge gauge(Row row, int[] flags, boolean given) {
        return new Reading.Gauge(
                row.sigma().isEmpty()
                        ? null
                        : Measure.METRES.unit(unit).orElseThrow().convert(number(row.sigma())),
                row.verified() || !given ? null : flags[0],
                row.verified() && flags[0] != 0,
                flags[1] != 0,
                flags[2] != 0,
                flags[3] != 0);
    }

    private static boolean isNumber(String cell, Consumer<String> bad) {
        boolean number = !Double.isNaN(Decimals.parse(cell));
        if (!number && !cell.isEmpty()) {
            bad.accept("\"" + StringUtils.abbreviate(cell, 60) + "\" is not a number");
        }
        return number;
    }

    private static double number(String text) {
        return ReadingFiles.number(text);
    }
}
