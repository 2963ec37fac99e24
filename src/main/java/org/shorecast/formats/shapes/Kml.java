package org.shorecast.formats.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.Decimals;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.Figure;
import org.shorecast.formats.Figure.Kind;
import org.shorecast.formats.Xml;
import org.shorecast.geo.Position;
import org.shorecast.input.Refusal;

/** KML 2.0 to 2.3: each placemark is an item. */
final class Kml {
    /** Google Earth allows space around a comma, though the standard does not. */
    private static final Pattern TUPLE = Pattern.compile("[^\\s,]++(?:\\s*+,\\s*+[^\\s,]++)*+");

    private static final double NEIGHBOURS_DEG = 5;
    private static final int MAX_DATA = 500;

    private final Drawing drawing;
    private final Xml xml;

    Kml(Drawing drawing, Xml xml) {
        this.drawing = drawing;
        this.xml = xml;
    }

    String read() {
        feature(xml.name(), "");
        return "kml";
    }

    private void feature(String element, String folder) {
        switch (element) {
            case "kml", "Document", "Folder" -> container(folder);
            case "Placemark" -> new Placemark().read(folder);
            case "NetworkLink" ->
                drawing.warn(xml.where() + ": a network link is not followed; import the file it points to.");
            case "GroundOverlay" -> drawing.warn(xml.where() + ": a picture overlay has no outline and was left out.");
            default -> {}
        }
    }

    private void container(String outer) {
        String[] name = {outer};
        xml.children(child -> {
            if (child.equals("name")) {
                name[0] = StringUtils.left(xml.text().strip(), 100);
            } else {
                feature(child, name[0]);
            }
        });
    }

    private List<Position> coordinates() {
        int line = xml.line();
        String text = xml.text();
        var points = new ArrayList<Position>();
        Matcher tuple = TUPLE.matcher(text);
        while (tuple.find()) {
            Supplier<String> where =
                    () -> "line " + (line + StringUtils.countMatches(text.substring(0, tuple.start()), '\n'));
            if (StringUtils.countMatches(tuple.group(), ',') > 3 * Drawing.MAX_VERTICES) {
                throw new Drawing.OverLimit("the file has more than " + Drawing.MAX_VERTICES + " positions");
            }
            String[] numbers = StringUtils.split(tuple.group(), ',');
            int size = tupleSize(numbers);
            for (int i = 0; i < numbers.length; i += size) {
                points.add(position(Arrays.copyOfRange(numbers, i, i + size), where));
            }
        }
        return points;
    }

    /**
     * Some programs put commas between the tuples too. Then the size is the one at which every longitude, latitude and height
     * is like the one before it. Numbers with decimal commas fit neither, and are refused as one tuple.
     */
    private static int tupleSize(String[] numbers) {
        if (numbers.length <= 3 || Arrays.stream(numbers).noneMatch(number -> number.contains("."))) {
            return numbers.length;
        }
        int[] sizes = IntStream.of(2, 3)
                .filter(size -> numbers.length % size == 0
                        && IntStream.range(size, numbers.length)
                                .allMatch(i -> i % size == 2
                                        || Math.abs(Decimals.parse(numbers[i]) - Decimals.parse(numbers[i - size]))
                                                < NEIGHBOURS_DEG))
                .toArray();
        return sizes.length == 1 ? sizes[0] : numbers.length;
    }

    private Position position(String[] numbers, Supplier<String> where) {
        boolean whole = numbers.length == 2 || numbers.length == 3;
        double first = whole ? Decimals.parse(numbers[0]) : Double.NaN;
        double second = whole ? Decimals.parse(numbers[1]) : Double.NaN;
        if (Double.isNaN(first + second)) {
            throw new Refusal(
                    "",
                    where.get() + ": \"" + StringUtils.abbreviate(String.join(",", numbers), 60)
                            + "\" is not longitude,latitude or longitude,latitude,height with decimal points");
        }
        return drawing.pair(first, second, where);
    }

    private final class Placemark {
        private final List<Figure> figures = new ArrayList<>();
        private final Map<String, String> data = new LinkedHashMap<>();
        private String name = "";
        private boolean tessellated;

        void read(String folder) {
            String where = xml.where();
            xml.children(child -> {
                if (child.equals("name")) {
                    name = xml.text().strip();
                } else {
                    geometry(child);
                }
            });
            // A GIS export names its placemarks by row number.
            String title = StringUtils.isNumeric(name) || name.isEmpty() ? (folder + " " + name).strip() : name;
            if (figures.isEmpty()) {
                drawing.warn((title.isEmpty() ? where : title) + ": the placemark has no position and was left out.");
            } else {
                drawing.add(title, new Attributes(data, drawing).applyTo(figures));
            }
        }

        private void datum(String name) {
            String value = xml.text().strip();
            if (!value.isEmpty() && data.size() < MAX_DATA) {
                data.put(name, value);
            }
        }

        private void geometry(String element) {
            switch (element) {
                case "MultiGeometry", "MultiTrack", "Polygon", "outerBoundaryIs" -> xml.children(this::geometry);
                case "innerBoundaryIs" -> drawing.doubt(Drawing.HOLE_FILLED);
                case "ExtendedData", "SchemaData" -> xml.children(this::geometry);
                case "Data", "SimpleData" -> datum(xml.attribute("name"));
                case "TimeSpan", "TimeStamp" -> datum(element);
                case "Point" -> figure(Kind.POINTS);
                case "LineString" -> figure(Kind.LINE);
                case "LinearRing" -> figure(Kind.OUTLINE);
                case "Track" -> track();
                default -> {}
            }
        }

        private void figure(Kind kind) {
            var points = new ArrayList<Position>();
            tessellated = false;
            xml.children(child -> {
                if (child.equals("coordinates")) {
                    points.addAll(coordinates());
                } else if (child.equals("tessellate")) {
                    tessellated = List.of("1", "true").contains(xml.text().strip());
                }
            });
            // KML draws a tessellated line along great circles.
            for (int leg = 1; kind == Kind.LINE && tessellated && leg < points.size(); leg++) {
                GreatCircles.warning(points, leg).ifPresent(drawing::doubt);
            }
            if (!points.isEmpty()) {
                figures.add(new Figure(kind, points));
            }
        }

        private void track() {
            var points = new ArrayList<Position>();
            xml.each("coord", () -> points.add(position(StringUtils.split(xml.text()), xml::where)));
            figures.add(new Figure(Kind.ROUTE, points));
        }
    }
}
