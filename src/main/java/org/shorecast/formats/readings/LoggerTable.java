package org.shorecast.formats.readings;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shorecast.formats.CsvTable;
import org.shorecast.formats.TableTimes;
import org.shorecast.input.Findings;

/** A logger's CSV: a time and any number of readings in each row. */
final class LoggerTable {
    private static final Pattern TIME =
            Pattern.compile("(date(and)?time|timestamp|time|date|observedat)(utc|gmt|z|local|lt)?");
    private static final Pattern IN_UTC = Pattern.compile(".*(utc|gmt)");
    private static final Pattern NO_VALUE =
            Pattern.compile("(?i)|-+|nan|n/?a|#n/a|null|mm|[-−]999+([.,]0*)?|[-−]?9999+([.,][09]*)?|[-−]99[.,]9+");

    private final CsvTable table;
    /** Rows without a figure under the header: loggers put units there, and then how each value was reduced. */
    private final List<CsvTable.Row> subheadings;

    private final ReadingOptions options;
    private final Consumer<String> warnings;
    private final List<Integer> timeColumns = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();

    private record Column(int index, Heading heading, Measure.Unit unit) {}

    LoggerTable(CsvTable table, ReadingOptions options, Consumer<String> warnings) {
        this.table = table;
        this.options = options;
        this.warnings = warnings;
        subheadings =
                table.rows().stream().limit(2).takeWhile(this::hasNoFigure).toList();
        var faults = new Findings();
        for (int i = 0; i < table.keys().size(); i++) {
            classify(i, faults);
        }
        if (columns.isEmpty() && faults.faultCount() == 0) {
            faults.fault(
                    "",
                    "no column is a known reading; head one like \"Water level (cm)\", or map it in the site's table.columns");
        }
        timeColumns.sort(
                Comparator.comparing(column -> !table.keys().get(column).startsWith("date")));
        faults.refuseIfFaulty();
    }

    static boolean isHeader(List<String> keys, ReadingOptions options) {
        // A title such as "Date:,21 December" has a number beside it; a heading starts with a letter.
        return keys.size() > 1
                && keys.stream().anyMatch(key -> isTime(key, options))
                && keys.stream()
                        .noneMatch(key ->
                                key.matches("[0-9]{2}.*") && options.mapped(key).isEmpty());
    }

    List<Reading> readings() {
        List<CsvTable.Row> rows =
                table.rows().subList(subheadings.size(), table.rows().size());
        List<String> cells = rows.stream().map(this::timeOf).toList();
        TableTimes times = zoned().times(cells);
        var readings = new ArrayList<Reading>();
        for (CsvTable.Row row : rows) {
            Instant at;
            try {
                at = ReadingFiles.time(times, timeOf(row));
            } catch (IllegalArgumentException e) {
                throw row.refusal(String.valueOf(e.getMessage()));
            }
            for (Column column : columns) {
                Double value = NO_VALUE.matcher(row.text(column.index())).matches() ? null : row.number(column.index());
                if (value != null) {
                    Heading heading = column.heading();
                    Reading reading = heading.measurand()
                            .at(at, value, column.unit())
                            .onDatum(heading.datum() == null ? options.datum() : heading.datum());
                    readings.add(heading.predicted() ? reading.asPrediction() : reading);
                }
            }
            ReadingFiles.limit(readings);
        }
        return readings;
    }

    private static boolean isTime(String key, ReadingOptions options) {
        return options.mapped(key)
                .map(column -> column.field().equals(ReadingOptions.TIME))
                .orElseGet(() -> TIME.matcher(key).matches());
    }

    private boolean hasNoFigure(CsvTable.Row row) {
        return IntStream.range(0, table.keys().size())
                .noneMatch(column -> row.text(column).matches("(?s)[-+.,]?[0-9].*"));
    }

    private void classify(int index, Findings faults) {
        String written = table.header().get(index);
        String key = table.keys().get(index);
        Optional<ReadingOptions.Column> mapped = options.mapped(key);
        if (isTime(key, options)) {
            timeColumns.add(index);
        } else if (mapped.isPresent()) {
            Optional<Heading> own = Heading.of(written);
            Measurand.named(mapped.get().field())
                    .map(measurand -> new Heading(
                            measurand,
                            Objects.requireNonNullElse(mapped.get().unit(), ""),
                            own.map(Heading::datum).orElse(null),
                            own.filter(Heading::predicted).isPresent()))
                    .ifPresent(heading -> add(index, heading, faults));
        } else if (!key.isEmpty()) {
            Heading.of(written)
                    .ifPresentOrElse(
                            heading -> add(index, heading, faults),
                            () -> warnings.accept(
                                    "The column \"" + written + "\" is not a known reading and is left out."));
        }
    }

    private void add(int index, Heading heading, Findings faults) {
        String written = table.header().get(index);
        Measure measure = heading.measurand().measure();
        boolean below = heading.unit().isEmpty() && !subheadings.isEmpty();
        Optional<Measure.Unit> unit = measure.unit(below ? subheadings.get(0).text(index) : heading.unit());
        if (unit.isEmpty()) {
            faults.fault(
                    "",
                    "the column \"" + written + "\" has no known unit; put one of " + measure.choices()
                            + " in its heading, or map or ignore it in the site's table.columns");
            return;
        }
        for (Column other : columns) {
            if (other.heading().measurand() == heading.measurand()
                    && other.heading().predicted() == heading.predicted()) {
                faults.fault(
                        "",
                        "the columns \"" + table.header().get(other.index()) + "\" and \"" + written + "\" both hold "
                                + heading.measurand().field() + "; map one to \"ignore\" in the site's table.columns");
            }
        }
        if (heading.measurand() == Measurand.WATER_LEVEL && heading.datum() == null && options.datum() == null) {
            warnings.accept(
                    "The water level names no datum and is taken to be above chart datum. If it is not, give the option datum.");
        }
        columns.add(new Column(index, heading, unit.get()));
    }

    /** A heading that says UTC outranks the site's setting. */
    private ReadingOptions zoned() {
        boolean utc = timeColumns.stream()
                .anyMatch(column -> IN_UTC.matcher(table.keys().get(column)).matches());
        return new ReadingOptions(utc ? "UTC" : null, null, null, null, null, null).or(options);
    }

    private String timeOf(CsvTable.Row row) {
        return timeColumns.stream()
                .map(row::text)
                .collect(Collectors.joining(" "))
                .strip();
    }
}
