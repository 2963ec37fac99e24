package org.shorecast.formats.readings;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.CsvTable;
import org.shorecast.formats.CsvTable.Row;
import org.shorecast.formats.Decimals;
import org.shorecast.formats.TableTimes;
import org.shorecast.formats.TimeZones;
import org.shorecast.formats.readings.LoggerColumns.Column;
import org.shorecast.input.Refusal;

/** A logger's table: a time and any number of readings in each row. */
final class LoggerTable {
    private static final Pattern IN_UTC = Pattern.compile(".*(utc|gmt)");
    private static final Pattern NO_VALUE = Pattern.compile(
            "(?i)|-+|nan|n/?a|#n/a|null|mm|[-−]999+([.,]0*)?|[-−]?9999+([.,][09]*)?|[-−]99[.,]9+|-6999|-?7999|-888[.,]88+");

    private final CsvTable table;
    private final LoggerColumns columns;
    private final ReadingOptions options;
    private final boolean polled;
    private final BadCells bad;
    private final Consumer<String> warnings;
    private final List<Row> all;

    /** @param polled true for a file that the logger may be writing at this moment */
    LoggerTable(CsvTable table, ReadingOptions options, boolean polled, BadCells bad, Consumer<String> warnings) {
        this.table = table;
        this.columns = new LoggerColumns(table, options, warnings);
        this.options = options;
        this.polled = polled;
        this.bad = bad;
        this.warnings = warnings;
        this.all = table.rows().subList(table.subheadings().size(), table.rows().size());
    }

    List<Reading> readings() {
        List<Row> rows = ofOneSource(whole());
        TableTimes times = zoned().times(rows.stream().map(this::timeOf).toList());
        var readings = new ArrayList<Reading>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Instant at;
            try {
                at = ReadingFiles.time(times, timeOf(row));
            } catch (IllegalArgumentException e) {
                bad.accept("line " + row.line() + ": " + e.getMessage());
                continue;
            }
            for (Column column : columns.readings) {
                if (!mayBeCut(row, i == 0 ? null : rows.get(i - 1), column.index())) {
                    read(row, column, at).ifPresent(readings::add);
                }
            }
            ReadingFiles.limit(readings);
        }
        times.assumption().ifPresent(warnings);
        return bad.report(OneValue.each(readings, bad), warnings);
    }

    /** A row with fewer cells than is usual was cut off, unless its last figure is as long as the one above it. */
    private List<Row> whole() {
        int usual = all.size() < 2 ? Math.min(table.header().size(), table.width()) : usualWidth();
        var rows = new ArrayList<Row>();
        for (Row row : all) {
            int last = row.width() - 1;
            boolean ended =
                    table.isFinished() || row.line() != all.get(all.size() - 1).line();
            if (row.width() >= usual
                    || (ended
                            && !rows.isEmpty()
                            && isProvenWhole(
                                    row.text(last), rows.get(rows.size() - 1).text(last)))) {
                rows.add(row);
            } else {
                bad.accept("line " + row.line() + ": the row has " + row.width() + " of its " + usual
                        + " cells, so it is unfinished or was cut off");
            }
        }
        return rows;
    }

    /** That of the header, unless no row has so many cells. */
    private int usualWidth() {
        return Math.min(
                table.header().size(), all.stream().mapToInt(Row::width).max().orElse(0));
    }

    /** The last cell of a file that has no line end may be the beginning of a longer number. */
    private boolean mayBeCut(Row row, @Nullable Row above, int column) {
        boolean open = !table.isFinished()
                && column == row.width() - 1
                && row.line() == all.get(all.size() - 1).line();
        String cell = row.text(column);
        if (!open || above == null || cell.isEmpty() || isProvenWhole(cell, above.text(column))) {
            return false;
        }
        boolean cut = polled
                || cell.length() < above.text(column).length()
                || Decimals.places(cell) < Decimals.places(above.text(column));
        if (cut) {
            bad.accept(row.about(column, "ends the file without a line end, so it may be unfinished"));
        } else if (cell.length() == 1) {
            warnings.accept(StringUtils.capitalize(
                    row.about(column, "ends the file without a line end, and was taken as it stands.")));
        }
        return cut;
    }

    private static boolean isProvenWhole(String cell, String above) {
        return Decimals.places(cell) > 0
                && Decimals.places(cell) >= Decimals.places(above)
                && Decimals.places(above) > 0;
    }

    private List<Row> ofOneSource(List<Row> rows) {
        Function<Row, String> source = row -> columns.sources.stream()
                .map(row::text)
                .collect(Collectors.joining(" "))
                .strip();
        List<String> named = rows.stream().map(source).distinct().limit(20).toList();
        String wanted = options.source();
        if (columns.sources.isEmpty() || (wanted == null && named.size() < 2)) {
            return rows;
        }
        List<Row> own = rows.stream()
                .filter(row -> source.apply(row).equalsIgnoreCase(wanted))
                .toList();
        if (own.isEmpty() && !rows.isEmpty()) {
            throw new Refusal(
                    "",
                    "the column " + table.nameOf(columns.sources.get(0)) + " names "
                            + StringUtils.abbreviate(String.join(", ", named), 200)
                            + (wanted == null ? "" : ", but not " + wanted)
                            + "; say which to take with the option source, or in the site's table.source");
        }
        return own;
    }

    private Optional<Reading> read(Row row, Column column, Instant at) {
        Double value;
        try {
            value = NO_VALUE.matcher(row.text(column.index())).matches() ? null : row.number(column.index());
        } catch (Refusal refusal) {
            bad.accept(refusal.faults().get(0).detail());
            return Optional.empty();
        }
        if (value == null) {
            return Optional.empty();
        }
        Heading heading = column.heading();
        boolean turned = column.offsetDeg() != null && Math.abs(value) <= 360;
        Reading reading = heading.measurand()
                .at(
                        at,
                        turned ? (value + Objects.requireNonNull(column.offsetDeg()) + 720) % 360 : value,
                        column.unit())
                .onDatum(heading.datum() == null ? options.datum() : heading.datum())
                .withheldFor(
                        LoggerColumns.isTrue(column)
                                ? null
                                : "the direction is " + heading.reference()
                                        + ", and the site's table.columns gives it no offsetDeg");
        return Optional.of(heading.predicted() ? reading.asPrediction() : reading);
    }

    /** A heading that names a zone outranks the site's setting, and that outranks a title. */
    private ReadingOptions zoned() {
        String headings = columns.times.stream()
                .map(column -> table.header().get(column) + " " + columns.below(column))
                .collect(Collectors.joining(" "));
        boolean utc = columns.times.stream()
                .anyMatch(column -> IN_UTC.matcher(table.keys().get(column)).matches());
        Optional<ZoneId> stated = TimeZones.statedIn(headings)
                .or(() -> Optional.<ZoneId>of(ZoneOffset.UTC).filter(unused -> utc));
        Optional<ZoneId> titled = TimeZones.statedIn(CsvTable.labelled(table.title(), "tz|time ?zone"));
        if (stated.isEmpty()
                && options.zone() != null
                && titled.filter(zone -> !zone.normalized()
                                .equals(ZoneId.of(options.zone()).normalized()))
                        .isPresent()) {
            warnings.accept("The title names the time zone " + titled.get() + ", but the times were read in "
                    + options.zone() + ", as was asked.");
        }
        return inZone(stated).or(options).or(inZone(titled));
    }

    private static ReadingOptions inZone(Optional<ZoneId> zone) {
        return new ReadingOptions(zone.map(ZoneId::getId).orElse(null), null, null, null, null, null);
    }

    private String timeOf(Row row) {
        return columns.times.stream()
                .map(row::text)
                .collect(Collectors.joining(" "))
                .strip();
    }
}
