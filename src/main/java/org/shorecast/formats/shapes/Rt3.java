package org.shorecast.formats.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.Decimals;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.Figure;
import org.shorecast.formats.Figure.Kind;
import org.shorecast.formats.Xml;
import org.shorecast.geo.Position;
import org.shorecast.input.Refusal;

/** A route of the Transas Navi-Sailor ECDIS, whose positions are in minutes of arc. It has no public specification. */
final class Rt3 {
    private final Drawing drawing;
    private final Xml xml;
    private final List<Position> waypoints = new ArrayList<>();
    private final Set<Integer> greatCircles = new TreeSet<>();

    Rt3(Drawing drawing, Xml xml) {
        this.drawing = drawing;
        this.xml = xml;
    }

    String read() {
        String name = xml.attribute("RtName");
        xml.children(child -> {
            if (child.equals("WayPoints")) {
                waypoints();
            } else {
                drawing.unused(child);
            }
        });
        greatCircles.stream()
                .filter(leg -> leg > 0 && leg < waypoints.size())
                .forEach(leg -> GreatCircles.warning(waypoints, leg).ifPresent(drawing::doubt));
        if (!waypoints.isEmpty()
                && waypoints.stream().allMatch(point -> Math.abs(point.lat()) <= 1.5 && Math.abs(point.lon()) <= 3)) {
            drawing.doubt(
                    "its numbers were read as minutes of arc, as RT3 has them, but they are small enough to be degrees.");
        }
        drawing.add(name.isEmpty() ? "Route" : name, List.of(new Figure(Kind.ROUTE, waypoints)));
        return "rt3";
    }

    private void waypoints() {
        String stated = xml.attribute("WPCount");
        String where = xml.where();
        int before = waypoints.size();
        xml.each("WayPoint", this::waypoint);
        if (!stated.isEmpty() && Decimals.parse(stated) != waypoints.size() - before) {
            throw new Refusal(
                    "",
                    where + ": WPCount is " + StringUtils.abbreviate(stated, 20) + ", but "
                            + (waypoints.size() - before)
                            + " waypoints follow; the file may be damaged, so export it again");
        }
    }

    private void waypoint() {
        // Whether the type is that of the leg before the waypoint or after it is not known, so both are looked at.
        if (!List.of("", "0").contains(xml.attribute("LegType"))) {
            greatCircles.addAll(List.of(waypoints.size(), waypoints.size() + 1));
        }
        Stream.of("PortXTE", "StbXTE", "TurnRadius")
                .filter(name -> !xml.attribute(name).isEmpty())
                .forEach(drawing::unused);
        waypoints.add(drawing.named(xml.number("Lat") / 60, xml.number("Lon") / 60, xml::where));
    }
}
