package org.shorecast.formats.shapes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.Figure;
import org.shorecast.formats.Figure.Kind;
import org.shorecast.formats.Xml;
import org.shorecast.geo.Position;
import org.shorecast.input.Refusal;

/** The route plan exchange format of IEC 61174, versions 1.0 to 1.2. A waypoint's leg is the one that leads to it. */
final class Rtz {
    private static final List<String> VERSIONS = List.of("1.0", "1.1", "1.2");

    private final Drawing drawing;
    private final Xml xml;
    private final List<Position> waypoints = new ArrayList<>();
    private final Map<Integer, String> legGeometries = new HashMap<>();
    private final Map<String, Integer> linesOfIds = new HashMap<>();
    private String name = "Route";
    private String defaultGeometry = "Loxodrome";

    Rtz(Drawing drawing, Xml xml) {
        this.drawing = drawing;
        this.xml = xml;
    }

    String read() {
        if (!VERSIONS.contains(xml.attribute("version"))) {
            drawing.warn("The file does not say that it is RTZ 1.0, 1.1 or 1.2, and was read as 1.2.");
        }
        xml.children(child -> {
            if (child.equals("routeInfo")) {
                info();
            } else if (child.equals("waypoints")) {
                xml.children(this::waypointOrDefault);
            } else {
                drawing.unused(child);
            }
        });
        for (int leg = 1; leg < waypoints.size(); leg++) {
            if (legGeometries.getOrDefault(leg, defaultGeometry).equalsIgnoreCase("Orthodrome")) {
                GreatCircles.warning(waypoints, leg).ifPresent(drawing::doubt);
            }
        }
        drawing.add(name, List.of(new Figure(Kind.ROUTE, waypoints)));
        return "rtz";
    }

    private void info() {
        name = xml.attribute("routeName").isEmpty() ? name : xml.attribute("routeName");
        String start = xml.attribute("validityPeriodStart");
        String stop = xml.attribute("validityPeriodStop");
        if (!start.isEmpty() || !stop.isEmpty()) {
            drawing.doubt("the plan is valid" + (start.isEmpty() ? "" : " from " + start)
                    + (stop.isEmpty() ? "" : " until " + stop) + ". Set the message's start and end if that applies.");
        }
    }

    private void waypointOrDefault(String element) {
        if (element.equals("defaultWaypoint")) {
            xml.each("leg", () -> defaultGeometry = xml.attribute("geometryType"));
        } else if (element.equals("waypoint")) {
            waypoint();
        }
    }

    private void leg(int index) {
        if (!xml.attribute("geometryType").isEmpty()) {
            legGeometries.put(index, xml.attribute("geometryType"));
        }
        if (!(xml.attribute("portsideXTD") + xml.attribute("starboardXTD")).isEmpty()) {
            drawing.unused("cross-track limits");
        }
    }

    private void waypoint() {
        String id = xml.attribute("id");
        int line = xml.line();
        Integer earlier = id.isEmpty() ? null : linesOfIds.put(id, line);
        if (earlier != null) {
            throw xml.refusal("duplicate waypoint id " + id + ", first used on line " + earlier
                    + ". RTZ needs each id once, so the file may be damaged; export it again");
        }
        int index = waypoints.size();
        if (!xml.attribute("radius").isEmpty()) {
            drawing.unused("turn radii");
        }
        xml.children(child -> {
            if (child.equals("position")) {
                waypoints.add(drawing.named(xml.number("lat"), xml.number("lon"), xml::where));
            } else if (child.equals("leg")) {
                leg(index);
            }
        });
        if (waypoints.size() != index + 1) {
            throw new Refusal("", "line " + line + ": waypoint " + id + " must have one position");
        }
    }
}
