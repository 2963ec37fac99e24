package org.shorecast.formats.readings;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.CsvTable;
import org.shorecast.formats.TableTimes;
import org.shorecast.input.Input;
import org.shorecast.input.Spelling;

/**
 * What a file of readings does not say of itself.
 *
 * @param zone of times that have no offset
 * @param dates whether 03/04 has the day or the month first
 * @param datum of water levels whose heading names none
 * @param columns what a logger's columns hold, where their headings do not tell
 * @param product of a CO-OPS answer
 * @param units that a CO-OPS answer was asked in
 * @param source the gauge whose rows are to be taken from a table of several, or the sheet of a workbook
 * @param bin the one to take from a CO-OPS answer with the currents of several
 */
public record ReadingOptions(
        @Nullable String zone,
        TableTimes.@Nullable DateOrder dates,
        @Nullable String datum,
        @Nullable List<Column> columns,
        @Nullable CoOpsProduct product,
        CoOpsProduct.@Nullable Units units,
        @Nullable String source,
        @Nullable Integer bin) {

    public static final ReadingOptions NONE = new ReadingOptions(null, null, null, null, null, null);

    static final String TIME = "observedAt";
    static final String IGNORE = "ignore";

    static final String SOURCE = "source";

    /**
     * @param field a reading's name, "observedAt", "source" or "ignore"
     * @param offsetDeg what to add to a relative or magnetic direction to make it true
     */
    public record Column(
            String heading,
            String field,
            @Nullable String unit,
            @Nullable Double offsetDeg) {
        public Column(String heading, String field, @Nullable String unit) {
            this(heading, field, unit, null);
        }
    }

    public ReadingOptions(
            @Nullable String zone,
            TableTimes.@Nullable DateOrder dates,
            @Nullable String datum,
            @Nullable List<Column> columns,
            @Nullable CoOpsProduct product,
            CoOpsProduct.@Nullable Units units) {
        this(zone, dates, datum, columns, product, units, null, null);
    }

    public static ReadingOptions read(Input input) {
        input.isObject();
        List<Column> columns = input.get("columns").items(0, 100).stream()
                .map(ReadingOptions::column)
                .filter(Objects::nonNull)
                .toList();
        var options = new ReadingOptions(
                input.get("zone").parsed(60, name -> TableTimes.zone(name).getId()),
                input.get("dates").choice(TableTimes.DateOrder.class),
                input.get("datum").parsed(20, Datums::parse),
                columns.isEmpty() ? null : columns,
                input.get("product").parsed(40, CoOpsProduct::parse),
                input.get("units").choice(CoOpsProduct.Units.class),
                input.get("source").label(200),
                input.get("bin").integer(1, 200));
        input.rejectUnknown();
        return options;
    }

    /** These options, with the others where these say nothing. */
    public ReadingOptions or(@Nullable ReadingOptions others) {
        return others == null
                ? this
                : new ReadingOptions(
                        zone == null ? others.zone : zone,
                        dates == null ? others.dates : dates,
                        datum == null ? others.datum : datum,
                        columns == null ? others.columns : columns,
                        product == null ? others.product : product,
                        units == null ? others.units : units,
                        source == null ? others.source : source,
                        bin == null ? others.bin : bin);
    }

    TableTimes times(List<String> cells) {
        return new TableTimes(cells, zone == null ? null : ZoneId.of(zone), dates);
    }

    Optional<Column> mapped(String key) {
        return Stream.ofNullable(columns)
                .flatMap(List::stream)
                .filter(column -> CsvTable.key(column.heading()).equals(key))
                .findFirst();
    }

    private static @Nullable Column column(Input input) {
        if (!input.isObject()) {
            return null;
        }
        String heading = input.get("heading").required().label(200);
        String field = input.get("field").required().label(60);
        String unit = input.get("unit").label(20);
        Double offsetDeg = input.get("offsetDeg").number();
        input.rejectUnknown();
        if (heading == null || field == null) {
            return null;
        }
        Optional<Measurand> measurand = Measurand.named(field);
        if (measurand.isEmpty() && !List.of(TIME, SOURCE, IGNORE).contains(field)) {
            var names = Arrays.stream(Measurand.values()).map(Measurand::field).toList();
            input.get("field")
                    .fault("must be a measured reading's name, \"observedAt\", \"source\" or \"ignore\""
                            + Spelling.hint(field, names));
        }
        measurand
                .map(Measurand::measure)
                .filter(measure -> measure.unit(unit == null ? "" : unit).isEmpty())
                .ifPresent(measure -> input.get("unit").fault("must be one of " + measure.choices()));
        if (offsetDeg != null
                && (Math.abs(offsetDeg) > 360
                        || measurand
                                .filter(it -> it.measure() == Measure.DEGREES)
                                .isEmpty())) {
            input.get("offsetDeg").fault("is only for a direction, and must be from -360 to 360 degrees");
        }
        return new Column(heading, field, unit, offsetDeg);
    }
}
