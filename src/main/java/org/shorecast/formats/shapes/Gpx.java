package org.shorecast.formats.shapes;

import java.util.ArrayList;
import java.util.List;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.Figure;
import org.shorecast.formats.Figure.Kind;
import org.shorecast.formats.ImportOptions;
import org.shorecast.formats.Xml;
import org.shorecast.geo.Position;

/** GPX 1.0 and 1.1: each route and each segment of a track is a route. */
final class Gpx {
    private final Drawing drawing;
    private final Xml xml;
    private final List<Position> marks = new ArrayList<>();
    private boolean hasRoutes;

    Gpx(Drawing drawing, Xml xml) {
        this.drawing = drawing;
        this.xml = xml;
    }

    String read() {
        xml.children(child -> {
            if (child.equals("wpt") && drawing.options().as() == ImportOptions.As.MARKS) {
                namedWaypoint();
            } else if (child.equals("wpt")) {
                marks.add(position());
            } else if (child.equals("rte") || child.equals("trk")) {
                routeOrTrack();
            }
        });
        if (!hasRoutes && drawing.options().as() != ImportOptions.As.MARKS) {
            drawing.add("Waypoints", List.of(new Figure(Kind.POINTS, marks)));
        } else if (!marks.isEmpty()) {
            drawing.warn("Loose waypoints (wpt), " + marks.size() + " in all, were left out: only routes and tracks"
                    + " are read from a file that has any.");
        }
        return "gpx";
    }

    private void routeOrTrack() {
        var name = new StringBuilder();
        var figures = new ArrayList<Figure>();
        var waypoints = new ArrayList<Position>();
        xml.children(child -> {
            switch (child) {
                case "name" -> name.append(xml.text());
                case "rtept" -> waypoints.add(position());
                case "trkseg" -> figures.add(segment());
                default -> {}
            }
        });
        if (figures.isEmpty()) {
            figures.add(new Figure(Kind.ROUTE, waypoints));
        }
        hasRoutes |= figures.stream().anyMatch(figure -> !figure.points().isEmpty());
        drawing.add(name.toString(), figures);
    }

    private void namedWaypoint() {
        Position position = drawing.named(xml.number("lat"), xml.number("lon"), xml::where);
        var name = new StringBuilder();
        xml.each("name", () -> name.append(xml.text()));
        drawing.add(name.toString(), List.of(new Figure(Kind.POINTS, List.of(position))));
    }

    private Figure segment() {
        var points = new ArrayList<Position>();
        xml.each("trkpt", () -> points.add(position()));
        return new Figure(Kind.ROUTE, points);
    }

    private Position position() {
        Position position = drawing.named(xml.number("lat"), xml.number("lon"), xml::where);
        xml.children(child -> drawing.unused("the points' " + child));
        return position;
    }
}
