package org.shorecast.formats.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.Decimals;
import org.shorecast.formats.shapes.Figure.Kind;
import org.shorecast.geo.Position;
import org.shorecast.input.Refusal;

/** KML 2.0 to 2.3: each placemark is an item. */
final class Kml {
    /** Google Earth allows space around a comma, though the standard does not. */
    private static final Pattern TUPLE = Pattern.compile("[^\\s,]++(?:\\s*+,\\s*+[^\\s,]++){0,8}");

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
            points.add(position(
                    StringUtils.split(tuple.group(), ','),
                    () -> "line " + (line + StringUtils.countMatches(text.substring(0, tuple.start()), '\n'))));
        }
        return points;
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
        private final List<String> remarks = new ArrayList<>();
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
                remarks.add("the placemark has no position and was left out.");
            }
            remarks.forEach(remark -> drawing.warn((title.isEmpty() ? where : title) + ": " + remark));
            drawing.add(title, figures);
        }

        private void geometry(String element) {
            switch (element) {
                case "MultiGeometry", "MultiTrack", "Polygon", "outerBoundaryIs" -> xml.children(this::geometry);
                case "innerBoundaryIs" -> remarks.add(Drawing.HOLE_FILLED);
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
                GreatCircles.warning(points, leg).ifPresent(remarks::add);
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
