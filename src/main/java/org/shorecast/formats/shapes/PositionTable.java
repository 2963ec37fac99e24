package org.shorecast.formats.shapes;

import static org.shorecast.formats.shapes.CoordinateColumns.LAT;
import static org.shorecast.formats.shapes.CoordinateColumns.LON;
import static org.shorecast.formats.shapes.CoordinateColumns.key;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.CsvTable;
import org.shorecast.formats.CsvTable.Row;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.Figure;
import org.shorecast.formats.Figure.Kind;
import org.shorecast.formats.ImportOptions;
import org.shorecast.formats.ImportOptions.Axes;
import org.shorecast.formats.Lengths;
import org.shorecast.geo.Position;

/** A table with a position, or a WKT geometry, in each row. */
final class PositionTable {
    private static final String IN_A_SYSTEM = "(m|metres|meters|ft|utm\\w*|epsg\\d+)*";
    private static final Predicate<String> Y = key("(point|utm)?(y(coord)?|northings?|hochwert)" + IN_A_SYSTEM);
    private static final Predicate<String> X = key("(point|utm)?(x(coord)?|eastings?|rechtswert)" + IN_A_SYSTEM);
    private static final Predicate<String> POSITION = key("position|pos|psn|coordinates");
    private static final Predicate<String> GEOMETRY = key("wkt|wktgeom|geometry|geom|thegeom");
    private static final Predicate<String> AREA = key("(area|zone|polygon)(name|id)?");
    private static final Predicate<String> ROUTE = key("(route|track)(name|id)?");
    private static final Predicate<String> CORNER = key("(corner|vertex)(no|id|index)?");
    private static final Predicate<String> WAYPOINT = key("(wpt?|waypoint)(no|id|name)?");
    private static final Predicate<String> LEG_TYPE = key("sail(rlgc)?|rlgc|leg(type)?|geometrytype");
    private static final Predicate<String> OF_A_LEG = LEG_TYPE.or(key("(port|stbd?)?xt[de].*|turnrad.*|rot(degmin)?"));
    private static final Predicate<String> RADIUS = key("radius.*");
    private static final Predicate<String> GREAT_CIRCLE = key("(?i)GC|GREAT.?CIRCLE|ORTHODROME");
    private static final Pattern JRC_NAME = Pattern.compile("(?m)^// ?([^,<\\n]{1,100}),?<");
    private static final String DECIMAL = "\"?[-+]?\\d++[.,]\\d++\"?";
    private static final Pattern BARE_ROW = Pattern.compile("\\s*+(?<label>[^,;\\t\\n.]{1,40}[,;\\t])??" + DECIMAL
            + "(?<separator>[,;\\t]) ?" + DECIMAL + "(?<more>[,;\\t][-+]?[\\d.]*+)? ?(\\n|$)");

    private final CsvTable table;
    private final Drawing drawing;
    private final List<Row> rows;
    private final TableChecks checks;
    private final TableSystem system;
    private final List<CoordinateColumns> coordinates;
    private final int position;

    private PositionTable(CsvTable table, Drawing drawing) {
        this.table = table;
        this.drawing = drawing;
        this.rows =
                table.rows().subList(table.subheadings().size(), table.rows().size());
        this.checks = new TableChecks(table, rows, drawing);
        this.coordinates = coordinates();
        this.position = coordinates.isEmpty() ? checks.used(table.column(POSITION)) : -1;
        coordinates.forEach(each -> each.columns().forEach(checks::used));
        this.system = new TableSystem(table, rows, !coordinates.isEmpty() && !has(LAT), drawing);
        system.columns().forEach(checks::used);
    }

    /** False if the text is no such table. */
    static boolean read(String text, Drawing drawing) {
        Optional<CsvTable> table = CsvTable.find(text, PositionTable::isHeader).or(() -> bare(text, drawing));
        table.ifPresent(found -> new PositionTable(found, drawing).read());
        return table.isPresent();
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
        boolean eastFirst =
                axes == Axes.LON_LAT || (axes == null && drawing.system().isProjected());
        header.addAll(eastFirst ? List.of("longitude", "latitude") : List.of("latitude", "longitude"));
        if (row.group("more") != null) {
            header.add("third number");
        }
        if (axes == null && !eastFirst) {
            drawing.doubtAll(Drawing.ORDER_ASSUMED);
        }
        return Optional.of(CsvTable.headless(text, row.group("separator").charAt(0), header));
    }

    /** The latitude and the longitude; none if the table has them in one column. */
    private List<CoordinateColumns> coordinates() {
        if (has(LAT) && has(LON)) {
            return List.of(CoordinateColumns.named(table, rows, true), CoordinateColumns.named(table, rows, false));
        }
        boolean swapped = drawing.options().axes() == Axes.LAT_LON;
        return has(X) && has(Y)
                ? List.of(
                        CoordinateColumns.plain(table, true, table.column(swapped ? X : Y)),
                        CoordinateColumns.plain(table, false, table.column(swapped ? Y : X)))
                : List.of();
    }

    private void read() {
        int name = checks.used(table.keys().indexOf("name"));
        int geometry = table.column(GEOMETRY);
        if (geometry >= 0) {
            rows.forEach(row -> geometry(row, geometry, name));
            return;
        }
        checks.coordinates(coordinates);
        if (has(RADIUS) && !isRoute()) {
            int radius = checks.used(table.column(RADIUS));
            checks.leftOver(false);
            rows.forEach(row -> drawing.add(row.text(name), List.of(circle(row, radius))));
        } else if (drawing.options().as() == ImportOptions.As.MARKS) {
            int label = name >= 0 ? name : checks.used(first(WAYPOINT.or(key("label|mark|buoy|aid"))));
            checks.leftOver(false);
            rows.forEach(row -> drawing.add(row.text(label), List.of(new Figure(Kind.POINTS, List.of(position(row))))));
        } else {
            Map<String, List<Row>> groups = groups(name);
            int numbering = checks.used(first(WAYPOINT.or(CORNER).or(key("no|nr|seq|sequence|order|point(no)?"))));
            int legType = checks.used(first(LEG_TYPE));
            checks.leftOver(isRoute());
            Map<String, String> twins = LikeNames.among(groups);
            groups.forEach((title, members) -> {
                if (twins.containsKey(title)) {
                    drawing.doubt(
                            "\"%s\" and \"%s\" were read as two shapes. If they are one name, write it the same in every row."
                                    .formatted(title, twins.get(title)));
                }
                add(title, members, numbering, legType);
            });
        }
    }

    private void geometry(Row row, int geometry, int name) {
        if (row.text(geometry).isEmpty()) {
            drawing.warn("line " + row.line() + ": the row has no geometry and was left out.");
        }
        var others = new LinkedHashMap<String, String>();
        for (int column = 0; column < table.header().size(); column++) {
            if (column != geometry
                    && column != name
                    && !row.text(column).isEmpty()
                    && !system.columns().contains(column)) {
                others.put(table.header().get(column), row.text(column));
            }
        }
        system.enter(row);
        new Wkt(drawing, row.text(geometry), row.line()).read(row.text(name), new Attributes(others, drawing));
    }

    private boolean isRoute() {
        return has(WAYPOINT.or(ROUTE).or(OF_A_LEG));
    }

    private boolean has(Predicate<String> key) {
        return table.keys().stream().anyMatch(key);
    }

    private int first(Predicate<String> key) {
        return IntStream.range(0, table.keys().size())
                .filter(i -> key.test(table.keys().get(i)))
                .findFirst()
                .orElse(-1);
    }

    /** A column called "name" may name each point or the whole; it names the whole if no name stands alone. */
    private Map<String, List<Row>> groups(int name) {
        int column = IntStream.range(0, table.keys().size())
                .filter(i -> AREA.or(ROUTE).test(table.keys().get(i))
                        && !isCourse(i)
                        && !system.columns().contains(i))
                .findFirst()
                .orElse(-1);
        Map<String, List<Row>> groups = groupedBy(column >= 0 ? checks.used(column) : name);
        boolean byName = groups.values().stream().allMatch(members -> members.size() > 1)
                && rows.stream().noneMatch(row -> row.text(name).isEmpty());
        return column >= 0 || byName ? groups : groupedBy(-1);
    }

    /** "Track" is the course of each leg, unless it holds names, or numbers that count tracks of several rows each. */
    private boolean isCourse(int column) {
        if (!table.keys().get(column).equals("track")) {
            return false;
        }
        Map<String, List<Row>> groups = groupedBy(column);
        List<String> values = groups.keySet().stream()
                .filter(value -> !value.matches("[-*]*"))
                .toList();
        boolean bearings = values.stream().anyMatch(key("\\d{1,3}([.,]\\d+)? ?°? ?T?"));
        boolean counted =
                IntStream.range(0, values.size()).allMatch(i -> values.get(i).equals(String.valueOf(i + 1)));
        return bearings && (!counted || groups.values().stream().anyMatch(members -> members.size() == 1));
    }

    /** An empty cell continues the group above, as merged cells are saved. */
    private Map<String, List<Row>> groupedBy(int column) {
        var groups = new LinkedHashMap<String, List<Row>>();
        String group = "";
        for (Row row : rows) {
            group = row.text(column).isEmpty() ? group : StringUtils.normalizeSpace(row.text(column));
            groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(row);
        }
        return groups;
    }

    private void add(String name, List<Row> members, int numbering, int legType) {
        List<Position> points = members.stream().map(this::position).toList();
        Kind kind = points.size() == 1 ? Kind.POINTS : kindOf(points);
        checks.group(members, points, numbering);
        greatCircles(members, points, legType);
        Matcher title = JRC_NAME.matcher(table.title());
        drawing.add(name.isEmpty() && title.find() ? title.group(1) : name, List.of(new Figure(kind, points)));
    }

    private Kind kindOf(List<Position> points) {
        boolean closed = points.size() > 3 && points.get(0).equals(points.get(points.size() - 1));
        boolean corners = has(CORNER) || (has(AREA) && !system.columns().contains(first(AREA)));
        if (corners || (closed && !isRoute())) {
            return Kind.OUTLINE;
        }
        boolean unsaid = drawing.options().as() == null;
        if (unsaid && closed && !has(WAYPOINT)) {
            drawing.doubt("it returns to its first position, and was read as a route for the sake of its columns;"
                    + " the option as=area makes it an area.");
        } else if (unsaid && !isRoute() && points.size() > 2) {
            drawing.doubtAll("Positions that do not return to the first were read as a route; the option as=area closes"
                    + " them into an area.");
        }
        return Kind.ROUTE;
    }

    /** Makers differ in whether a row has the leg before its waypoint or after it. */
    private void greatCircles(List<Row> members, List<Position> points, int legType) {
        for (int leg = 1; leg < points.size() && legType >= 0; leg++) {
            if (GREAT_CIRCLE.test(members.get(leg).text(legType))
                    || GREAT_CIRCLE.test(members.get(leg - 1).text(legType))) {
                GreatCircles.warning(points, leg).ifPresent(drawing::doubt);
            }
        }
    }

    private Figure circle(Row row, int column) {
        String unit = table.keys().get(column).replaceFirst("^radius(in)?", "");
        double unitM = Lengths.metresIn(
                unit.isEmpty() && !table.subheadings().isEmpty()
                        ? table.subheadings().get(0).text(column)
                        : unit);
        Double radius = row.number(column);
        if (Double.isNaN(unitM)) {
            throw row.refusal(
                    column, "has no unit; call the column \"Radius (m)\", \"Radius (km)\" or \"Radius (NM)\"");
        }
        if (radius != null && radius < 0) {
            throw row.refusal(column, "must not be negative");
        }
        if (radius == null) {
            drawing.doubt("line " + row.line() + " has no radius, so it is a point.");
        }
        return new Figure(Kind.POINTS, List.of(position(row)), radius == null ? 0 : radius * unitM);
    }

    private Position position(Row row) {
        system.enter(row);
        if (position >= 0) {
            return parsed(row, row.text(position));
        }
        double latitude = coordinates.get(0).number(row);
        double longitude = coordinates.get(1).number(row);
        if (Double.isNaN(latitude + longitude)) {
            return parsed(
                    row,
                    coordinates.get(0).written(row) + " " + coordinates.get(1).written(row));
        }
        return drawing.checked(
                latitude,
                longitude,
                () -> "line " + row.line(),
                "if so, exchange the names of the two columns, or with no header use the option axes");
    }

    private Position parsed(Row row, String text) {
        try {
            return drawing.written(Position.parse(text), () -> "line " + row.line());
        } catch (IllegalArgumentException e) {
            throw row.refusal(String.valueOf(e.getMessage()));
        }
    }
}
