package org.shorecast.formats.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.CsvTable;
import org.shorecast.formats.CsvTable.Row;
import org.shorecast.formats.Decimals;

/** The columns that hold a latitude or a longitude: one alone, or degrees, minutes, seconds and a letter apart. */
final class CoordinateColumns {
    private static final String BEFORE = "(wpt?|waypoint|point|pos|position|gps|dec|decimal|center|centre)?";
    private static final String AFTER =
            "(deg|degrees?|min|minutes|d|dd|ddm|dms?|dec|decimal|(wgs|ed|nad|osgb|etrs)\\d\\d){0,3}";
    private static final String LAT_WORDS = "(lat|latitude|breite|latitud)";
    private static final String LON_WORDS = "(lon|long|lng|longitude|lange|laenge|longitud)";
    private static final String PART = "(min|mins|minutes?|m|sec|secs|seconds?|s|hem|hemi|hemisphere|dir|ref|h|ns|ew)";
    static final Predicate<String> LAT = key(BEFORE + LAT_WORDS + AFTER + "(n|s|north|south)?");
    static final Predicate<String> LON = key(BEFORE + LON_WORDS + AFTER + "(e|w|east|west)?");

    private static final Predicate<String> BARE_PART = key(PART + "?");
    private static final Predicate<String> LETTER = key("(?i)[NSEW]|NORTH|SOUTH|EAST|WEST");
    /** A shape may be called "West". */
    private static final Predicate<String> NAME = key("(area|zone|polygon|route|track)(name|id)?|name|label");

    private static final Predicate<String> WHOLE = key("[-+]?\\d{1,3}(\\.0*)?°?|[NSEW] ?\\d{1,3}°?");
    private static final Predicate<String> SOUTH_OR_WEST = key(".*(w|west|south|(lat|latitude|deg|degrees)s)");
    private static final Predicate<String> NORTH_OR_EAST =
            key(".*(east|north|(lat|latitude|deg|degrees)n|(lon|long|longitude|deg|degrees)e)");

    private final CsvTable table;
    private final String what;
    private final List<Integer> numbers = new ArrayList<>();
    private int letter = -1;

    private CoordinateColumns(CsvTable table, String what, int first) {
        this.table = table;
        this.what = what;
        numbers.add(first);
    }

    /** A column of plain numbers, such as an easting. */
    static CoordinateColumns plain(CsvTable table, boolean latitude, int column) {
        return new CoordinateColumns(table, latitude ? "latitude" : "longitude", column);
    }

    static CoordinateColumns named(CsvTable table, List<Row> rows, boolean latitude) {
        Predicate<String> main = latitude ? LAT : LON;
        Predicate<String> part = key(BEFORE + (latitude ? LAT_WORDS : LON_WORDS) + PART + (latitude ? "|ns" : "|ew"));
        // Alone, "Lat (min)" or "Lat (S)" is the latitude; beside its degrees it is a part of it.
        boolean hasParts = table.keys().stream().anyMatch(main.and(part.negate()));
        int first = table.column(hasParts ? main.and(part.negate()) : main);
        var columns = plain(table, latitude, first);
        columns.takeParts(rows, first, part);
        return columns;
    }

    static Predicate<String> key(String regex) {
        return Pattern.compile(regex).asMatchPredicate();
    }

    private void takeParts(List<Row> rows, int first, Predicate<String> namedPart) {
        boolean whole = isMostly(rows, first, WHOLE);
        boolean adjoining = true;
        for (int column = first + 1; column < Math.max(table.keys().size(), first + 4); column++) {
            String key = column < table.keys().size() ? table.keys().get(column) : "";
            boolean mine = namedPart.test(key);
            if ((adjoining || mine) && letter < 0 && holdsLetters(rows, column, LETTER)) {
                letter = column;
            } else if (whole && (mine || (adjoining && BARE_PART.test(key))) && takesAnother(rows, column)) {
                numbers.add(column);
            } else {
                adjoining = false;
            }
        }
        if (letter < 0 && first > 0 && holdsLetters(rows, first - 1, ownLetter())) {
            letter = first - 1;
        }
    }

    private boolean holdsLetters(List<Row> rows, int column, Predicate<String> letters) {
        boolean names = column < table.keys().size() && NAME.test(table.keys().get(column));
        return !names && isMostly(rows, column, letters);
    }

    private Predicate<String> ownLetter() {
        return key(what.equals("latitude") ? "[NSns]" : "[EWew]");
    }

    private boolean takesAnother(List<Row> rows, int column) {
        return numbers.size() < 3 && isMostly(rows, column, cell -> !cell.isEmpty());
    }

    /** One damaged cell must not change what a column is. It is refused when its row is read. */
    private static boolean isMostly(List<Row> rows, int column, Predicate<String> test) {
        List<Row> first = rows.subList(0, Math.min(rows.size(), 50));
        return !first.isEmpty()
                && 2 * first.stream().filter(row -> test.test(row.text(column))).count() >= first.size();
    }

    List<Integer> columns() {
        return Stream.concat(numbers.stream(), Stream.of(letter))
                .filter(column -> column >= 0)
                .toList();
    }

    /** The column with the finest figures. */
    int last() {
        return numbers.get(numbers.size() - 1);
    }

    /** True for degrees and minutes that nothing places in a hemisphere. */
    boolean lacksHemisphere(List<Row> rows) {
        String key = table.keys().get(numbers.get(0));
        return numbers.size() > 1
                && letter < 0
                && !SOUTH_OR_WEST.or(NORTH_OR_EAST).test(key)
                && rows.stream().allMatch(row -> text(row).matches("[\\d.,°'\" ]*"));
    }

    boolean hasMinus(List<Row> rows) {
        return rows.stream().anyMatch(row -> text(row).startsWith("-"));
    }

    /** NaN unless the row has it as one plain number. Under "Longitude (W)" it is west, with a sign or without. */
    double number(Row row) {
        double degrees = Decimals.parse(text(row));
        return SOUTH_OR_WEST.test(table.keys().get(numbers.get(0))) ? -Math.abs(degrees) : degrees;
    }

    /** As {@link org.shorecast.geo.Position#parse} takes it. */
    String written(Row row) {
        String text = text(row);
        boolean bare = numbers.size() > 1 && letter < 0 && text.matches("[-+]?[\\d.,°'\" ]*");
        if (!bare) {
            return text;
        }
        boolean negative =
                text.startsWith("-") || SOUTH_OR_WEST.test(table.keys().get(numbers.get(0)));
        return StringUtils.stripStart(text, "+-") + (what.equals("latitude") ? "NS" : "EW").charAt(negative ? 1 : 0);
    }

    private String text(Row row) {
        var text = new StringJoiner(" ");
        for (int column : numbers) {
            if (row.text(column).isEmpty()) {
                throw row.refusal("the " + what + (numbers.size() > 1 ? " lacks a part" : " is missing"));
            }
            text.add(column == last() ? row.text(column) : row.text(column).replaceFirst("\\.0*$", ""));
        }
        if (letter >= 0 && !LETTER.test(row.text(letter))) {
            throw row.refusal("the " + what + " lacks its hemisphere letter");
        }
        return text + StringUtils.left(row.text(letter), 1);
    }
}
