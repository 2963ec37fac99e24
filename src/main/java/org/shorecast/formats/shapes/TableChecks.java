package org.shorecast.formats.shapes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.CsvTable;
import org.shorecast.formats.CsvTable.Row;
import org.shorecast.formats.Decimals;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.Strays;
import org.shorecast.geo.Position;

/** What is odd about a table of positions, and which of its columns were not used. */
final class TableChecks {
    private static final Predicate<String> LABEL = CoordinateColumns.key("label|id|(wpt?|waypoint|point)(name|id)?");
    private static final Predicate<String> OF_THE_SHAPE = CoordinateColumns.key(
            ".*(radius|diameter|buffer|width|sector|bearing|offset|shape|geometr|hemisph).*|(lat|lon).*|min(utes?)?|sec(onds?)?|ns|ew|part|ring|thirdnumber");
    private static final Predicate<String> OF_A_ROUTE = CoordinateColumns.key(".*(radius|bearing|width).*");

    private final CsvTable table;
    private final List<Row> rows;
    private final Drawing drawing;
    private final Set<Integer> used = new HashSet<>();
    private final Set<Integer> besideCoordinates = new HashSet<>();
    private boolean suspectWholeDegrees;

    TableChecks(CsvTable table, List<Row> rows, Drawing drawing) {
        this.table = table;
        this.rows = rows;
        this.drawing = drawing;
    }

    int used(int column) {
        used.add(column);
        return column;
    }

    void coordinates(List<CoordinateColumns> both) {
        // A table that has a minus for west needs none for north.
        if (both.stream().anyMatch(coordinate -> coordinate.lacksHemisphere(rows))
                && both.stream().noneMatch(coordinate -> coordinate.hasMinus(rows))) {
            drawing.doubtAll(
                    "Degrees and minutes stand without a sign or a hemisphere letter, and were taken as north or east.");
        }
        for (CoordinateColumns coordinate : both) {
            besideCoordinates.add(coordinate.last() + 1);

            table.oddlyShort(rows, coordinate.last())
                    .ifPresent(row -> drawing.doubtAll(row.about(
                            coordinate.last(), "has fewer figures than the other rows, so one may be lost.")));
        }
    }

    /** To be called once every column that is read has been named. */
    void leftOver(boolean route) {
        var names = new ArrayList<String>();
        for (int column = 0; column < table.width(); column++) {
            String key = column < table.keys().size() ? table.keys().get(column) : "";
            if (!used.contains(column) && !LABEL.test(key) && table.hasValues(rows, column)) {
                boolean suspect = (OF_THE_SHAPE.test(key) && !(route && OF_A_ROUTE.test(key)))
                        || (key.isEmpty() && besideCoordinates.contains(column));
                if (suspect) {
                    drawing.doubtAll(
                            "The column " + table.nameOf(column) + " may belong to the shape, and was not used.");
                } else {
                    names.add(table.nameOf(column));
                }
                suspectWholeDegrees = true;
            }
        }
        suspectWholeDegrees |= route || rows.size() > 3;
        if (!names.isEmpty()) {
            drawing.warn("Columns that were not used: " + StringUtils.abbreviate(String.join(", ", names), 400) + ".");
        }
        table.comments().forEach(drawing::doubtAll);
    }

    void group(List<Row> members, List<Position> points, int numbering) {
        if (suspectWholeDegrees && points.stream().allMatch(point -> point.lat() % 1 == 0 && point.lon() % 1 == 0)) {
            drawing.doubt(
                    "all its positions are whole degrees, so their minutes may be in a column that was not used, or lost.");
        }
        int stray = Strays.among(points);
        if (stray >= 0) {
            drawing.doubt("the position on line " + members.get(stray).line() + " lies far from the others.");
        }
        for (int i = 1; i < members.size() && numbering >= 0; i++) {
            double step = Decimals.parse(members.get(i).text(numbering))
                    - Decimals.parse(members.get(i - 1).text(numbering));
            boolean closing = i == members.size() - 1 && points.get(i).equals(points.get(0));
            if (step != 1 && !Double.isNaN(step) && !closing) {
                drawing.doubt("its numbering jumps on line " + members.get(i).line()
                        + ", so a row may be missing or out of order.");
                return;
            }
        }
    }
}
