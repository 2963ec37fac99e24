package org.shorecast.formats.tide;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.CsvTable;
import org.shorecast.formats.CsvTable.Row;
import org.shorecast.formats.TableTimes;
import org.shorecast.formats.tide.Prediction.Turn;
import org.shorecast.input.Refusal;

/** Which columns of a tide table hold what. A row may have several tides, each with a time and a level. */
final class TideColumns {
    private static final String DATUMS = "stnd|mllw|msl|lat|cd|chartdatum|pnp|nap|odn|navd";
    private static final String OF_A_TURN = "(?<turn>hw|lw|high(?:water|tide)?|low(?:water|tide)?)?";
    static final Pattern LEVEL = Pattern.compile(OF_A_TURN
            + "(?:(?:pred(?:icted)?)?(?:water|sea|tide|tidal)?(?:level|height|prediction|predicted|pred|tide)\\d?"
            + "(?:above)?(?<datum>" + DATUMS
            + ")?(?:in)?|(?=met|feet))(?<unit>m|meters|metres|cm|ft|feet)?(?:above)?(?<after>" + DATUMS + ")?\\d?");
    static final Pattern SPEED = Pattern.compile("(?:current(?:speed|rate)?|speed|rate)(?<unit>kn|kts?|knots|ms|cms)?");

    private static final Pattern TURN_FIRST = Pattern.compile("^" + OF_A_TURN);
    private static final Predicate<String> DATE = TideColumns::isDate;
    private static final Predicate<String> TIME = TideColumns::isTime;
    private static final Predicate<String> DIRECTION = Pattern.compile(
                    "(current)?(direction|dir|set)(deg|degrees)?(t|true)?")
            .asMatchPredicate();
    private static final Predicate<String> LATITUDE = Pattern.compile("lat.*|y").asMatchPredicate();
    private static final Predicate<String> PLACE = Pattern.compile(
                    "(station|port|gauge|site|location|place)(name|id|no)?")
            .asMatchPredicate();

    /** @param turn the column that says whether it is a high or a low water, or -1 */
    record Tide(int time, int level, int turn, Turn byHeading) {}

    final List<Tide> tides = new ArrayList<>();
    final int speed;
    final int direction;

    private final CsvTable table;
    private final List<Integer> dates;
    private final Set<Integer> used = new HashSet<>();

    TideColumns(CsvTable table, List<Row> rows) {
        this.table = table;
        List<Integer> turns = all(key -> true).stream()
                .filter(column -> holdsTurns(rows, column))
                .toList();
        List<Integer> times = all(TIME);
        List<Integer> levels = all(LEVEL.asMatchPredicate()).stream()
                .filter(column -> !turns.contains(column))
                .toList();
        List<Integer> parts =
                Stream.of("year", "month", "day").map(table.keys()::indexOf).toList();
        dates = table.column(DATE) < 0 && !parts.contains(-1) ? parts : all(DATE);
        if (times.size() > 1 && times.size() == levels.size()) {
            IntStream.range(0, times.size())
                    .forEach(i -> add(times.get(i), levels.get(i), turns.size() == times.size() ? turns.get(i) : -1));
        } else {
            add(table.column(TIME), oneOf(levels), turns.isEmpty() ? -1 : turns.get(0));
        }
        speed = table.column(SPEED.asMatchPredicate());
        direction = table.column(DIRECTION);
        used.addAll(dates);
        used.addAll(List.of(speed, direction));
        all(PLACE).forEach(column -> requireOnePlace(rows, column));
    }

    /** A track has times and heights too, but also positions. */
    static boolean isHeader(List<String> keys) {
        return keys.stream().anyMatch(TIME.or(DATE))
                && keys.stream().anyMatch(LEVEL.asMatchPredicate())
                && !(keys.stream().anyMatch(LATITUDE) && keys.contains("height"));
    }

    /** Empty if the table has no column for it. */
    String dateOf(Row row) {
        return dates.stream().map(row::text).filter(part -> !part.isEmpty()).collect(Collectors.joining("-"));
    }

    /** Those whose headings may name the zone. */
    List<Integer> ofTimes() {
        return Stream.concat(dates.stream(), tides.stream().map(Tide::time))
                .filter(column -> column >= 0)
                .toList();
    }

    List<String> unused(List<Row> rows) {
        return IntStream.range(0, table.width())
                .filter(column -> !used.contains(column) && table.hasValues(rows, column))
                .mapToObj(table::nameOf)
                .toList();
    }

    /** Empty if the heading names none. */
    String named(Pattern heading, int column, String group) {
        Matcher key = heading.matcher(table.keys().get(column));
        return key.matches() ? Objects.toString(key.group(group), "") : "";
    }

    private void add(int time, int level, int turn) {
        Matcher ofTime = TURN_FIRST.matcher(time < 0 ? "" : table.keys().get(time));
        tides.add(new Tide(
                time,
                level,
                turn,
                Turn.of(ofTime.find() && !ofTime.group().isEmpty() ? ofTime.group() : named(LEVEL, level, "turn"))));
        used.addAll(List.of(time, level, turn));
    }

    /** NOAA gives each level in feet and in centimetres. */
    private int oneOf(List<Integer> levels) {
        List<Integer> metric = levels.stream()
                .filter(column -> named(LEVEL, column, "unit").matches("c?m.*"))
                .toList();
        boolean twoUnits = levels.size() == 2
                && metric.size() == 1
                && levels.stream()
                        .anyMatch(column -> named(LEVEL, column, "unit").startsWith("f"));
        if (levels.isEmpty()) {
            throw new Refusal("", "the table has the times of high and low water, but no levels");
        }
        return twoUnits ? metric.get(0) : levels.size() == 1 ? levels.get(0) : table.column(LEVEL.asMatchPredicate());
    }

    private static boolean holdsTurns(List<Row> rows, int column) {
        List<String> cells = rows.stream()
                .limit(20)
                .map(row -> row.text(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        long turns = cells.stream().filter(cell -> Turn.of(cell) != Turn.UNSAID).count();
        // A column of "N" or of "PM" alone is more likely something else.
        return 2 * turns > cells.size() && !cells.stream().allMatch(cell -> cell.matches("(?i)N|[AP]M"));
    }

    private void requireOnePlace(List<Row> rows, int column) {
        List<String> places = rows.stream()
                .map(row -> row.text(column))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .limit(3)
                .toList();
        if (places.size() > 1) {
            throw new Refusal(
                    "",
                    "the column " + table.nameOf(column) + " names several places ("
                            + StringUtils.abbreviate(String.join(", ", places), 100) + "); import the rows of one");
        }
        used.add(column);
    }

    private List<Integer> all(Predicate<String> isKey) {
        return IntStream.range(0, table.keys().size())
                .filter(column -> isKey.test(table.keys().get(column)))
                .boxed()
                .toList();
    }

    private static boolean isDate(String key) {
        return TableTimes.isHeading(key) && key.startsWith("date") && !key.contains("time");
    }

    private static boolean isTime(String key) {
        return key.equals("utc")
                || (TableTimes.isHeading(TURN_FIRST.matcher(key).replaceFirst("")) && !isDate(key));
    }
}
