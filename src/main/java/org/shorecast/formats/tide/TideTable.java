package org.shorecast.formats.tide;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.CsvTable;
import org.shorecast.formats.CsvTable.Row;
import org.shorecast.formats.ImportOptions.Tide;
import org.shorecast.formats.TableTimes;
import org.shorecast.input.Findings;
import org.shorecast.input.Input;
import org.shorecast.input.Refusal;

/** The columns of a tide table. A unit or a time zone comes from the header or from the author, never from a guess. */
final class TideTable {
    private static final Predicate<String> DATE =
            Pattern.compile("date(utc|gmt)?").asMatchPredicate();
    private static final Predicate<String> TIME = Pattern.compile(
                    "(date(and)?)?time(stamp)?(utc|gmt|local|lst|ldt|lstldt)?|utc")
            .asMatchPredicate();
    private static final Pattern LEVEL = Pattern.compile(
            "(?:pred(?:icted)?)?(?:water|sea|tide|tidal)?(?:level|height|prediction|predicted|pred|tide)"
                    + "(?:stnd|mllw|msl|lat|cd)?(?<unit>m|meters|metres|cm|ft|feet)?(?:above)?(?:stnd|mllw|msl|lat|cd)?");
    private static final Pattern SPEED =
            Pattern.compile("(?:current(?:speed|rate)?|speed|rate)(?<unit>kn|kts?|knots|ms|cms)?");
    private static final Predicate<String> DIRECTION = Pattern.compile(
                    "(current)?(direction|dir|set)(deg|degrees)?(t|true)?")
            .asMatchPredicate();
    private static final Predicate<String> LATITUDE = Pattern.compile("lat.*|y").asMatchPredicate();
    private static final Predicate<String> NO_VALUE =
            Pattern.compile("(?i)|-|MM|N/?A|NaN|null|-?9{3,}([.,][09]+)?").asMatchPredicate();
    private static final Map<String, Double> METRES =
            Map.of("m", 1.0, "meters", 1.0, "metres", 1.0, "cm", 0.01, "ft", 0.3048, "feet", 0.3048);
    private static final double KNOTS_PER_METRE_A_SECOND = 3600.0 / 1852;

    private final CsvTable table;
    private final Tide options;
    private final Consumer<String> warnings;
    private final int date;
    private final int time;
    private final int level;
    private final int speed;
    private final int direction;
    private final Findings missing = new Findings();

    TideTable(CsvTable table, Tide options, Consumer<String> warnings) {
        this.table = table;
        this.options = options;
        this.warnings = warnings;
        this.date = table.column(DATE);
        this.time = table.column(TIME);
        this.level = table.column(LEVEL.asMatchPredicate());
        this.speed = table.column(SPEED.asMatchPredicate());
        this.direction = table.column(DIRECTION);
    }

    /** A track has times and heights too, but also positions. */
    static boolean isHeader(List<String> keys) {
        return keys.stream().anyMatch(TIME.or(DATE))
                && keys.stream().anyMatch(LEVEL.asMatchPredicate())
                && !(keys.stream().anyMatch(LATITUDE) && keys.contains("height"));
    }

    /** In order of time, without the rows that have no level. */
    List<Prediction> predictions() {
        if (table.rows().size() < 2) {
            throw new Refusal("", "a tide table needs at least two rows");
        }
        List<String> cells = table.rows().stream().map(this::timeCell).toList();
        var times = new TableTimes(cells, zone(), options.dates());
        double metres = metresPerUnit();
        double knots = knotsPerUnit();
        askForWhatIsMissing(cells);
        var predictions = new ArrayList<Prediction>();
        for (Row row : table.rows()) {
            Double height = value(row, level);
            Double current = value(row, speed);
            try {
                var at = times.read(timeCell(row));
                if (height != null) {
                    predictions.add(new Prediction(
                            at, height * metres, current == null ? null : current * knots, value(row, direction)));
                }
            } catch (IllegalArgumentException e) {
                throw row.refusal("\"" + timeCell(row) + "\" " + e.getMessage());
            }
        }
        if (predictions.size() < cells.size()) {
            warnings.accept("Rows without a level, " + (cells.size() - predictions.size()) + " in all, were left out.");
        }
        predictions.sort(Comparator.comparing(Prediction::at));
        return predictions;
    }

    /** All at once, each under the name of its option, so that a form can ask for them. */
    private void askForWhatIsMissing(List<String> cells) {
        if (options.requiredLevelM() == null) {
            missing.fault("/requiredLevelM", "is needed for a tide table: the least level, in metres on its datum");
        }
        if (zone() == null && TableTimes.lacksOffset(cells.get(0))) {
            missing.fault("/zone", "is needed, since the table's times have no offset: UTC, +01:00 or Europe/Oslo");
        }
        if (options.maxCurrentKn() != null && speed < 0) {
            missing.fault("/maxCurrentKn", "needs a column such as \"Current (kn)\" in the table");
        }
        missing.fact("format", TideFiles.FORMAT);
        missing.refuseIfFaulty();
    }

    private String timeCell(Row row) {
        return (row.text(date) + " " + row.text(time)).strip();
    }

    private static @Nullable Double value(Row row, int column) {
        return NO_VALUE.test(row.text(column)) ? null : row.number(column);
    }

    private @Nullable ZoneId zone() {
        String key = table.keys().get(time < 0 ? date : time);
        if (!key.endsWith("utc") && !key.endsWith("gmt")) {
            return options.zone();
        }
        if (options.zone() != null && !options.zone().normalized().equals(ZoneOffset.UTC)) {
            missing.fault("/zone", "contradicts the table, whose times are in UTC");
        }
        return ZoneOffset.UTC;
    }

    private double metresPerUnit() {
        Double stated = METRES.get(unitOf(LEVEL, level));
        Double given = options.unit() == null ? null : METRES.get(Input.nameOf(options.unit()));
        if (stated == null && given == null) {
            missing.fault("/unit", "is needed, since the table does not say what its levels are in: m, cm or ft");
        } else if (stated != null && given != null && !stated.equals(given)) {
            missing.fault("/unit", "contradicts the column \"" + table.header().get(level) + "\"");
        }
        return stated != null ? stated : given != null ? given : Double.NaN;
    }

    private double knotsPerUnit() {
        String unit = speed < 0 ? "kn" : unitOf(SPEED, speed);
        if (unit.isEmpty()) {
            missing.fault("", "the column \"" + table.header().get(speed) + "\" needs a unit: (kn), (m/s) or (cm/s)");
        }
        return unit.startsWith("k") ? 1 : KNOTS_PER_METRE_A_SECOND / (unit.equals("cms") ? 100 : 1);
    }

    private String unitOf(Pattern name, int column) {
        Matcher key = name.matcher(table.keys().get(column));
        return key.matches() && key.group("unit") != null ? key.group("unit") : "";
    }
}
