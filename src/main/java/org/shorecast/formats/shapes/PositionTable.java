package org.shorecast.formats.shapes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.CsvTable;
import org.shorecast.formats.CsvTable.Row;
import org.shorecast.formats.Decimals;
import org.shorecast.formats.ImportOptions.Axes;
import org.shorecast.formats.shapes.Figure.Kind;
import org.shorecast.geo.Position;

/** A table with a position, or a WKT geometry, in each row. */
final class PositionTable {
    private static final String BEFORE = "(wpt?|waypoint|point|pos|position|gps|dec|decimal|center|centre)?";
    private static final String AFTER = "(deg|degrees|min|minutes|dd|ddm|dms?|dec|decimal|wgs84){0,3}";
    private static final Predicate<String> LAT =
            key(BEFORE + "(lat|latitude|breite|latitud)" + AFTER + "(n|s|north|south)?");
    private static final Predicate<String> LON =
            key(BEFORE + "(lon|long|lng|longitude|lange|laenge|longitud)" + AFTER + "(e|w|east|west)?");
    private static final Predicate<String> Y = key("(point)?y(coord)?|northing");
    private static final Predicate<String> X = key("(point)?x(coord)?|easting");
    private static final Predicate<String> POSITION = key("position|pos|psn|coordinates");
    private static final Predicate<String> GEOMETRY = key("wkt|wktgeom|geometry|geom|thegeom");
    private static final Predicate<String> AREA = key("(area|zone|polygon)(name|id)?");
    private static final Predicate<String> ROUTE = key("(route|track)(name|id)?");
    private static final Predicate<String> CORNER = key("(corner|vertex)(no|id|index)?");
    private static final Predicate<String> WAYPOINT = key("(wpt?|waypoint)(no|id|name)?");
    private static final Predicate<String> RADIUS = key("radius.*");
    private static final Predicate<String> HEMISPHERE = key("[NSEWnsew]");
    private static final Predicate<String> SOUTH_OR_WEST = key(".*(w|west|south|(lat|latitude|deg|degrees)s)");
    private static final Map<String, Integer> RADIUS_UNITS_M = Map.of("radiusm", 1, "radiuskm", 1000, "radiusnm", 1852);
    private static final String DECIMAL = "\"?[-+]?\\d++[.,]\\d++\"?";
    private static final Pattern BARE_ROW = Pattern.compile("\\s*+(?<label>[^,;\\t\\n.]{1,40}[,;\\t])??" + DECIMAL
            + "(?<separator>[,;\\t]) ?" + DECIMAL + "(?<more>[,;\\t][-+]?[\\d.]*+)? ?(\\n|$)");

    private final CsvTable table;
    private final Drawing drawing;
    private final int lat;
    private final int lon;
    private final int position;

    private PositionTable(CsvTable table, Drawing drawing) {
        this.table = table;
        this.drawing = drawing;
        boolean named = table.column(LAT) >= 0 && table.column(LON) >= 0;
        boolean swapped = drawing.options().axes() == Axes.LAT_LON;
        this.lat = table.column(named ? LAT : swapped ? X : Y);
        this.lon = table.column(named ? LON : swapped ? Y : X);
        this.position = lat >= 0 && lon >= 0 ? -1 : table.column(POSITION);
    }

    /** False if the text is no such table. */
    static boolean read(String text, Drawing drawing) {
        Optional<CsvTable> table = CsvTable.find(text, PositionTable::isHeader).or(() -> bare(text, drawing));
        table.ifPresent(found -> new PositionTable(found, drawing).read());
        return table.isPresent();
    }

    private static Predicate<String> key(String regex) {
        return Pattern.compile(regex).asMatchPredicate();
    }

    private static boolean isHeader(List<String> keys) {
        return (keys.stream().anyMatch(LAT) && keys.stream().anyMatch(LON))
                || (keys.stream().anyMatch(X) && keys.stream().anyMatch(Y))
                || (keys.size() > 1 && keys.stream().anyMatch(POSITION))
                || keys.stream().anyMatch(GEOMETRY);
    }

    /** Rows of two numbers, perhaps after a label or before a height, with no header. */
    private static Optional<CsvTable> bare(String text, Drawing drawing) {
        var row = BARE_ROW.matcher(text);
        if (!row.lookingAt()) {
            return Optional.empty();
        }
        var header = new ArrayList<>(row.group("label") == null ? List.<String>of() : List.of("label"));
        Axes axes = drawing.options().axes();
        header.addAll(axes == Axes.LON_LAT ? List.of("longitude", "latitude") : List.of("latitude", "longitude"));
        if (row.group("more") != null) {
            header.add("height");
        }
        if (axes == null) {
            drawing.warn(Drawing.ORDER_ASSUMED);
        }
        return Optional.of(CsvTable.headless(text, row.group("separator").charAt(0), header));
    }

    private void read() {
        int name = table.keys().indexOf("name");
        int geometry = table.column(GEOMETRY);
        if (geometry >= 0) {
            for (Row row : table.rows()) {
                if (row.text(geometry).isEmpty()) {
                    drawing.warn("line " + row.line() + ": the row has no geometry and was left out.");
                }
                new Wkt(drawing, row.text(geometry), row.line()).read(row.text(name));
            }
        } else if (table.column(RADIUS) >= 0 && !has(WAYPOINT.or(ROUTE))) {
            table.rows().forEach(row -> drawing.add(row.text(name), List.of(circle(row))));
        } else {
            groups(name).forEach(this::add);
        }
    }

    private boolean has(Predicate<String> key) {
        return table.keys().stream().anyMatch(key);
    }

    /** A column called "name" may name each point or the whole; it names the whole if no name stands alone. */
    private Map<String, List<Row>> groups(int name) {
        int column = table.keys().stream()
                .filter(AREA.or(ROUTE))
                .findFirst()
                .map(table.keys()::indexOf)
                .orElse(-1);
        Map<String, List<Row>> groups = groupedBy(column >= 0 ? column : name);
        boolean byName = groups.values().stream().allMatch(rows -> rows.size() > 1)
                && table.rows().stream().noneMatch(row -> row.text(name).isEmpty());
        return column >= 0 || byName ? groups : groupedBy(-1);
    }

    /** An empty cell continues the group above, as merged cells are saved. */
    private Map<String, List<Row>> groupedBy(int column) {
        var groups = new LinkedHashMap<String, List<Row>>();
        String group = "";
        for (Row row : table.rows()) {
            group = row.text(column).isEmpty() ? group : StringUtils.normalizeSpace(row.text(column));
            groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(row);
        }
        return groups;
    }

    private void add(String name, List<Row> rows) {
        List<Position> points = rows.stream().map(this::position).toList();
        boolean closed = points.size() > 3 && points.get(0).equals(points.get(points.size() - 1));
        Kind kind = Kind.ROUTE;
        if (points.size() == 1) {
            kind = Kind.POINTS;
        } else if (has(AREA.or(CORNER)) || (closed && !has(WAYPOINT.or(ROUTE)))) {
            kind = Kind.OUTLINE;
        } else if (!has(WAYPOINT.or(ROUTE))
                && points.size() > 2
                && drawing.options().as() == null) {
            drawing.warn("Positions that do not return to the first were read as a route; the option as=area closes"
                    + " them into an area.");
        }
        drawing.add(name, List.of(new Figure(kind, points)));
    }

    private Figure circle(Row row) {
        int column = table.column(RADIUS);
        Integer unitM = RADIUS_UNITS_M.get(table.keys().get(column));
        Double radius = row.number(column);
        if (unitM == null) {
            throw row.refusal(
                    column, "has no unit; call the column \"Radius (m)\", \"Radius (km)\" or \"Radius (NM)\"");
        }
        if (radius != null && radius < 0) {
            throw row.refusal(column, "must not be negative");
        }
        return new Figure(Kind.POINTS, List.of(position(row)), radius == null ? 0 : radius * unitM);
    }

    private Position position(Row row) {
        if (position >= 0) {
            return parsed(row, row.text(position));
        }
        String latText = withHemisphere(row, lat);
        String lonText = withHemisphere(row, lon);
        if (latText.isEmpty() || lonText.isEmpty()) {
            throw row.refusal("the " + (latText.isEmpty() ? "latitude" : "longitude") + " is missing");
        }
        double latitude = Decimals.parse(latText);
        double longitude = Decimals.parse(lonText);
        if (Double.isNaN(latitude + longitude)) {
            return parsed(row, latText + " " + lonText);
        }
        return drawing.checked(
                signed(latitude, lat),
                signed(longitude, lon),
                () -> "line " + row.line(),
                "if so, exchange the names of the two columns, or with no header use the option axes");
    }

    /** The hemisphere letters may have columns of their own, after the numbers. */
    private String withHemisphere(Row row, int column) {
        boolean apart = HEMISPHERE.test(row.text(lat + 1)) && HEMISPHERE.test(row.text(lon + 1));
        return apart ? row.text(column) + row.text(column + 1) : row.text(column);
    }

    /** Under "Longitude (W)" the numbers are west, with a sign or without. */
    private double signed(double degrees, int column) {
        return SOUTH_OR_WEST.test(table.keys().get(column)) ? -Math.abs(degrees) : degrees;
    }

    private Position parsed(Row row, String text) {
        try {
            return drawing.counted(Position.parse(text));
        } catch (IllegalArgumentException e) {
            throw row.refusal(String.valueOf(e.getMessage()));
        }
    }
}
