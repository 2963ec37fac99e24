package org.shorecast.formats.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.Figure;
import org.shorecast.formats.Figure.Kind;
import org.shorecast.geo.Position;
import org.shorecast.input.Refusal;

/** Well-known text, with PostGIS's SRID prefix or without: each geometry is an item. */
final class Wkt {
    private static final int MAX_DEPTH = 16;
    private static final Pattern START = Pattern.compile(
            "[\\s\"]*+(?:SRID=(?<srid>\\d{1,9});\\s*+)?(?<type>(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|LINEARRING"
                    + "|GEOMETRYCOLLECTION)\\s*+(?:ZM?|M)?\\s*+(?:(?<empty>EMPTY)|\\((?=[\\s(]*+[-+.\\dLMPG]))",
            Pattern.CASE_INSENSITIVE);

    private final Drawing drawing;
    private final String text;
    private int line;
    private int at;

    Wkt(Drawing drawing, String text, int firstLine) {
        this.drawing = drawing;
        this.text = text;
        this.line = firstLine;
    }

    static boolean isWkt(String text) {
        return START.matcher(text).lookingAt();
    }

    void readAll() {
        read("", new Attributes(Map.of(), drawing));
    }

    void read(String name, Attributes attributes) {
        while (skipSeparators()) {
            Matcher start = START.matcher(text).region(at, text.length());
            if (!start.lookingAt()) {
                throw refusal("expected a WKT geometry such as POLYGON ((...)), found \""
                        + StringUtils.abbreviate(text.substring(at), 30) + "\"");
            }
            String srid = start.group("srid");
            if (srid != null && !srid.equals("0")) {
                drawing.stated("SRID=" + srid, () -> "line " + line);
            }
            int end = start.group("empty") == null ? closingBracket(start.end()) : start.end();
            var figures = new ArrayList<Figure>();
            collect(parse(text.substring(start.start("type"), end)), figures);
            drawing.add(name, attributes.applyTo(figures));
            line += StringUtils.countMatches(text.substring(at, end), '\n');
            at = end;
        }
    }

    private boolean skipSeparators() {
        while (at < text.length() && " \t\n;,\"".indexOf(text.charAt(at)) >= 0) {
            line += text.charAt(at++) == '\n' ? 1 : 0;
        }
        return at < text.length();
    }

    /** Also keeps the limits, which the library's reader does not have. */
    private int closingBracket(int from) {
        int depth = 1;
        int commas = 0;
        for (int i = from; i < text.length(); i++) {
            char next = text.charAt(i);
            depth += next == '(' ? 1 : next == ')' ? -1 : 0;
            commas += next == ',' ? 1 : 0;
            if (depth > MAX_DEPTH) {
                throw refusal("the WKT is nested more than " + MAX_DEPTH + " deep");
            }
            if (commas > Drawing.MAX_VERTICES) {
                throw refusal("the file has more than " + Drawing.MAX_VERTICES + " positions");
            }
            if (depth == 0) {
                return i + 1;
            }
        }
        throw refusal("the WKT is cut short: a bracket is never closed");
    }

    private Geometry parse(String geometry) {
        var reader = new WKTReader();
        reader.setFixStructure(true);
        try {
            return reader.read(geometry);
        } catch (ParseException | IllegalArgumentException e) {
            String cause = StringUtils.substringBefore(e.getMessage(), " (line");
            throw refusal("the WKT is broken: " + StringUtils.abbreviate(cause, 200));
        }
    }

    private void collect(Geometry geometry, List<Figure> figures) {
        if (geometry.isEmpty()) {
            drawing.warn("line " + line + ": an empty geometry was left out.");
        } else if (geometry instanceof Point || geometry instanceof MultiPoint) {
            figures.add(new Figure(Kind.POINTS, positions(geometry)));
        } else if (geometry instanceof GeometryCollection) {
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                collect(geometry.getGeometryN(i), figures);
            }
        } else if (geometry instanceof Polygon polygon) {
            figures.add(new Figure(Kind.OUTLINE, positions(polygon.getExteriorRing())));
            if (polygon.getNumInteriorRing() > 0) {
                drawing.doubt("on line " + line + ", " + Drawing.HOLE_FILLED);
            }
        } else {
            figures.add(new Figure(Kind.LINE, positions(geometry)));
        }
    }

    private List<Position> positions(Geometry geometry) {
        return Arrays.stream(geometry.getCoordinates())
                .map(point -> drawing.pair(point.x, point.y, () -> "line " + line))
                .toList();
    }

    private Refusal refusal(String detail) {
        return new Refusal("", "line " + line + ": " + detail);
    }
}
