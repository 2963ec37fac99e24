package org.shorecast.formats.tide;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.CsvTable;
import org.shorecast.formats.CsvTable.Row;
import org.shorecast.formats.Decimals;
import org.shorecast.formats.ImportOptions.Tide;
import org.shorecast.formats.TableTimes;
import org.shorecast.formats.TimeZones;
import org.shorecast.formats.tide.Prediction.Turn;
import org.shorecast.input.Findings;
import org.shorecast.input.Input;
import org.shorecast.input.Refusal;

/** The rows of a tide table. A unit or a time zone comes from the file or from the author, never from a guess. */
final class TideTable {
    private static final Pattern WITH_UNIT = Pattern.compile("^(-?\\d{1,4}(?:[.,]\\d{1,4})?) ?(m|cm|ft)$");
    private static final Predicate<String> NO_VALUE =
            Pattern.compile("(?i)|-+|MM|N/?A|NaN|null|-?9{3,}([.,][09]+)?").asMatchPredicate();
    private static final Pattern CHART_DATUM =
            Pattern.compile("(?i)|cd|lat|mllw|skn|.*chart.?datum.*|.*lowest astronomical.*|.*lower low.*");
    private static final double KNOTS_PER_METRE_A_SECOND = 3600.0 / 1852;

    private final CsvTable table;
    private final String title;
    private final List<Row> rows;
    private final TideColumns columns;
    private final Tide options;
    private final Consumer<String> warnings;
    private final Consumer<String> doubts;
    private final Findings missing = new Findings();

    private record Entry(Row row, TideColumns.Tide tide, String time) {}

    /** @param title the lines that may name the zone, the unit and the datum */
    TideTable(CsvTable table, String title, Tide options, Consumer<String> warnings, Consumer<String> doubts) {
        this.table = table;
        this.title = title;
        this.rows =
                table.rows().subList(table.subheadings().size(), table.rows().size());
        this.columns = new TideColumns(table, rows);
        this.options = options;
        this.warnings = warnings;
        this.doubts = doubts;
    }

    /** In order of time, without the rows that have no level. */
    List<Prediction> predictions() {
        List<Entry> entries = entries();
        if (entries.size() < 2) {
            throw new Refusal("", "a tide table needs at least two rows");
        }
        List<String> cells = entries.stream().map(Entry::time).toList();
        ZoneId zone = zone();
        var times = new TableTimes(cells, zone, options.dates());
        times.allowRounding().ifPresent(doubts);
        Map<Integer, Double> metres = columns.tides.stream()
                .collect(Collectors.toMap(
                        TideColumns.Tide::level,
                        tide -> metresPerUnit(tide.level(), entries.get(0).row())));
        double knots = knotsPerUnit();
        askForWhatIsMissing(zone == null && TableTimes.lacksOffset(cells.get(0)));
        var predictions = new ArrayList<Prediction>();
        for (Entry entry : entries) {
            Row row = entry.row();
            Double height = level(row, entry.tide().level(), metres);
            Double current = value(row, columns.speed);
            Instant at = timeOf(entry, times);
            if (height != null) {
                Turn turn = entry.tide().turn() < 0
                        ? entry.tide().byHeading()
                        : Turn.of(row.text(entry.tide().turn()));
                predictions.add(new Prediction(
                        at,
                        height * metres.getOrDefault(entry.tide().level(), Double.NaN),
                        turn,
                        current == null ? null : current * knots,
                        value(row, columns.direction)));
            }
        }
        times.assumption().ifPresent(warnings);
        report(predictions, entries.size());
        predictions.sort(Comparator.comparing(Prediction::at));
        return predictions;
    }

    /** An empty date continues the one above, as merged cells are saved. */
    private List<Entry> entries() {
        var entries = new ArrayList<Entry>();
        String date = "";
        for (Row row : rows) {
            date = columns.dateOf(row).isEmpty() ? date : columns.dateOf(row);
            for (TideColumns.Tide tide : columns.tides) {
                if (columns.tides.size() == 1
                        || !(NO_VALUE.test(row.text(tide.time())) && NO_VALUE.test(row.text(tide.level())))) {
                    entries.add(new Entry(row, tide, (date + " " + row.text(tide.time())).strip()));
                }
            }
            if (entries.size() > CsvTable.MAX_ROWS) {
                throw row.refusal("a table may have at most " + CsvTable.MAX_ROWS + " levels");
            }
        }
        return entries;
    }

    private static Instant timeOf(Entry entry, TableTimes times) {
        try {
            return times.read(entry.time());
        } catch (IllegalArgumentException e) {
            throw entry.row().refusal("\"" + StringUtils.abbreviate(entry.time(), 60) + "\" " + e.getMessage());
        }
    }

    private void report(List<Prediction> predictions, int entries) {
        if (predictions.size() < entries) {
            warnings.accept("Rows without a level, " + (entries - predictions.size()) + " in all, were left out.");
        }
        List<String> unused = columns.unused(rows);
        if (!unused.isEmpty()) {
            warnings.accept(
                    "Columns that were not used: " + StringUtils.abbreviate(String.join(", ", unused), 400) + ".");
        }
        table.comments().forEach(doubts);
        int level = columns.tides.get(0).level();
        table.oddlyShort(rows, level)
                .ifPresent(row ->
                        doubts.accept(row.about(level, "has fewer figures than the other rows, so one may be lost.")));
        long backwards = IntStream.range(1, predictions.size())
                .filter(i ->
                        predictions.get(i).at().isBefore(predictions.get(i - 1).at()))
                .count();
        if (columns.tides.size() == 1 && backwards > 0 && backwards < predictions.size() - 1) {
            doubts.accept("The rows are not in order of time, so a date or a time may be mistyped.");
        }
        String datum =
                columns.named(TideColumns.LEVEL, level, "datum") + columns.named(TideColumns.LEVEL, level, "after");
        datum = datum.isEmpty() ? CsvTable.labelled(title, "datum") : datum.toUpperCase(Locale.ROOT);
        if (!CHART_DATUM.matcher(datum).matches()) {
            doubts.accept("The table's levels are above " + datum
                    + ", not above chart datum, and so must the required level be.");
        }
    }

    /** All at once, each under the name of its option, so that a form can ask for them. */
    private void askForWhatIsMissing(boolean lacksZone) {
        if (options.requiredLevelM() == null) {
            missing.fault("/requiredLevelM", "is needed for a tide table: the least level, in metres on its datum");
        }
        if (lacksZone) {
            missing.fault("/zone", "is needed, since the table's times have no offset: UTC, +01:00 or Europe/Oslo");
        }
        if (options.maxCurrentKn() != null && columns.speed < 0) {
            missing.fault("/maxCurrentKn", "needs a column such as \"Current (kn)\" in the table");
        }
        missing.fact("format", TideFiles.FORMAT);
        missing.refuseIfFaulty();
    }

    /** A cell may repeat its column's unit, as in "5.9m". */
    private static @Nullable Double level(Row row, int column, Map<Integer, Double> metres) {
        Matcher cell = WITH_UNIT.matcher(row.text(column));
        return cell.matches() && metresIn(cell.group(2)) == metres.getOrDefault(column, Double.NaN)
                ? Double.valueOf(Decimals.parse(cell.group(1)))
                : value(row, column);
    }

    private static @Nullable Double value(Row row, int column) {
        return NO_VALUE.test(row.text(column)) ? null : row.number(column);
    }

    private @Nullable ZoneId zone() {
        String headings = columns.ofTimes().stream()
                .map(column -> table.header().get(column) + " " + below(column))
                .collect(Collectors.joining(" "));
        boolean inUtc = columns.ofTimes().stream()
                .anyMatch(column -> table.keys().get(column).matches(".*(utc|gmt)"));
        ZoneId stated = TimeZones.statedIn(headings)
                .or(() -> TimeZones.statedIn(CsvTable.labelled(title, "tz|time ?zone|times? (?:are )?in")))
                .orElse(inUtc ? ZoneOffset.UTC : null);
        ZoneId given = options.zone();
        if (stated != null && given != null && !given.normalized().equals(stated.normalized())) {
            if (inUtc) {
                missing.fault("/zone", "contradicts the table, whose times are in UTC");
            }
            doubts.accept("The table says that its times are in " + (stated.equals(ZoneOffset.UTC) ? "UTC" : stated)
                    + ". That was followed, and not the option zone.");
        }
        return stated == null ? given : stated;
    }

    private double metresPerUnit(int level, Row first) {
        double stated = Stream.of(
                        columns.named(TideColumns.LEVEL, level, "unit"),
                        below(level),
                        CsvTable.labelled(title, "units?|(?:heights?|levels?) (?:are )?in"),
                        WITH_UNIT.matcher(first.text(level)).replaceFirst("$2"))
                .mapToDouble(TideTable::metresIn)
                .filter(metres -> metres > 0)
                .findFirst()
                .orElse(Double.NaN);
        double given = options.unit() == null ? Double.NaN : metresIn(Input.nameOf(options.unit()));
        if (Double.isNaN(stated) && Double.isNaN(given)) {
            missing.fault("/unit", "is needed, since the table does not say what its levels are in: m, cm or ft");
        } else if (stated > 0 && given > 0 && stated != given) {
            missing.fault("/unit", "contradicts what the table says of the column " + table.nameOf(level));
        }
        return stated > 0 ? stated : given;
    }

    private static double metresIn(String written) {
        Matcher unit = Pattern.compile("\\W*(\\p{L}+).*").matcher(written.toLowerCase(Locale.ROOT));
        return switch (unit.matches() ? unit.group(1) : "") {
            case "m", "metre", "metres", "meter", "meters" -> 1;
            case "cm", "centimetres", "centimeters" -> 0.01;
            case "ft", "feet" -> 0.3048;
            default -> Double.NaN;
        };
    }

    private double knotsPerUnit() {
        String unit = columns.speed < 0 ? "kn" : columns.named(TideColumns.SPEED, columns.speed, "unit");
        unit = unit.isEmpty() ? CsvTable.key(below(columns.speed)) : unit;
        if (!unit.matches("kn|kts?|knots|c?ms")) {
            missing.fault("", "the column " + table.nameOf(columns.speed) + " needs a unit: (kn), (m/s) or (cm/s)");
        }
        return unit.startsWith("k") ? 1 : KNOTS_PER_METRE_A_SECOND / (unit.equals("cms") ? 100 : 1);
    }

    /** What a row of units says of a column. */
    private String below(int column) {
        return table.subheadings().stream()
                .map(row -> row.text(column))
                .collect(Collectors.joining(" "))
                .strip();
    }
}
