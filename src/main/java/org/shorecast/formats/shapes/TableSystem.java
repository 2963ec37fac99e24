package org.shorecast.formats.shapes;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.CsvTable;
import org.shorecast.formats.CsvTable.Row;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.crs.ReferenceSystem;

/** The projection or datum that a table names: in its title, in its headings, or in a column of its own. */
final class TableSystem {
    private static final Predicate<String> NAME = CoordinateColumns.key(
            "crs|srs|srid|epsg(code)?|(horizontal|geodetic|map)?datum|coordinatesystem|projection");
    private static final Predicate<String> ZONE_KEY = CoordinateColumns.key("(utm|grid)?zone");
    private static final Predicate<String> ZONE = CoordinateColumns.key("(?i)(UTM ?)?\\d\\d? ?[C-X]?");
    private static final Pattern UNKNOWN = Pattern.compile(
            "(?i)\\b(?:(?<!chart |vertical )datum|projection|crs)\\b[ \\t:=,;\"]++([\\p{L}][^\\n,;\\t\"]{0,40})");

    private final Drawing drawing;
    private final int name;
    private final int zone;
    private final String heading;
    private String current = "";

    /** @param plain true where the coordinates are not called latitude and longitude, and so may be projected */
    TableSystem(CsvTable table, List<Row> rows, boolean plain, Drawing drawing) {
        this.drawing = drawing;
        this.name = table.column(NAME);
        int zoneColumn = plain ? table.column(ZONE_KEY) : -1;
        String above = table.title() + "\n" + String.join(" ", table.header()) + "\n"
                + table.subheadings().stream().map(Row::toString).collect(Collectors.joining("\n"));
        boolean utm = above.toUpperCase(Locale.ROOT).contains("UTM")
                || table.keys().stream().anyMatch(key -> key.startsWith("easting"));
        this.zone = utm && zoneColumn >= 0 && rows.stream().limit(50).allMatch(row -> ZONE.test(row.text(zoneColumn)))
                ? zoneColumn
                : -1;
        Matcher unknown = UNKNOWN.matcher(table.title());
        this.heading = ReferenceSystem.statedIn(above).orElseGet(() -> unknown.find() ? unknown.group(1) : "");
    }

    List<Integer> columns() {
        return IntStream.of(name, zone).filter(column -> column >= 0).boxed().toList();
    }

    /** To be called before a row's position is read. An empty cell continues the one above. */
    void enter(Row row) {
        String own = row.text(name).isEmpty() ? heading : row.text(name);
        String stated = zone < 0 ? own : "UTM " + row.text(zone).replaceFirst("(?i)^UTM ?", "") + " " + own;
        if (!stated.isBlank()
                && !stated.equals(current)
                && (current.isEmpty() || !row.text(name).isEmpty() || zone >= 0)) {
            drawing.stated(StringUtils.left(stated, 200), () -> "line " + row.line());
            current = stated;
        }
    }
}
