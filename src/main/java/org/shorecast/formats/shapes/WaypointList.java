package org.shorecast.formats.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.Figure;
import org.shorecast.formats.Figure.Kind;
import org.shorecast.formats.Strays;
import org.shorecast.formats.crs.ReferenceSystem;
import org.shorecast.geo.Position;
import org.shorecast.input.Refusal;

/** A route as an ECDIS prints it: a line "WP 001" for each waypoint, a line with its position, and lines about its leg. */
final class WaypointList {
    private static final Pattern START =
            Pattern.compile("(?im)^ {0,9}WP {0,3}\\d{1,5}\\b[^\\n]{0,100}+\\n\\s{0,99}LAT\\b");
    private static final Pattern WAYPOINT = Pattern.compile("(?i)WP {0,3}(\\d{1,5})\\b.*");
    private static final Pattern POSITION =
            Pattern.compile("(?i)LAT[ .:=]++(.{1,40}?)[ ,;\\t]++LONG?[ .:=]++(.{1,40})");
    private static final Pattern OF_THE_LEG =
            Pattern.compile("(?i)(RL|XTE|(?:PORT|STBD) XTE|TURN RADIUS|ARRIVAL|SPEED)\\b.*");

    private final Drawing drawing;
    private final List<Position> waypoints = new ArrayList<>();
    private final List<Integer> greatCircles = new ArrayList<>();
    private String name = "";
    private int announced;
    private int lastNumber = -1;
    private int line;

    WaypointList(Drawing drawing) {
        this.drawing = drawing;
    }

    /** With prose before the first waypoint, the text is a warning. */
    static boolean isOne(String text) {
        Matcher first = START.matcher(StringUtils.left(text, 2000));
        return first.find()
                && text.substring(0, first.start())
                        .lines()
                        .allMatch(title -> title.isBlank() || title.strip().startsWith(";"));
    }

    void read(String text) {
        text.lines().forEach(each -> take(each.strip()));
        requirePositions(announced);
        greatCircles.stream()
                .filter(leg -> leg > 0 && leg < waypoints.size())
                .forEach(leg -> GreatCircles.warning(waypoints, leg).ifPresent(drawing::doubt));
        int stray = Strays.among(waypoints);
        if (stray >= 0) {
            drawing.doubt("waypoint " + (stray + 1) + " lies far from the others.");
        }
        drawing.add(name.isEmpty() ? "Route" : name, List.of(new Figure(Kind.ROUTE, waypoints)));
    }

    private void take(String text) {
        line++;
        Matcher waypoint = WAYPOINT.matcher(text);
        Matcher position = POSITION.matcher(text);
        Matcher leg = OF_THE_LEG.matcher(text);
        if (text.startsWith(";")) {
            ReferenceSystem.statedIn(text).ifPresent(system -> drawing.stated(system, this::where));
            name = name.isEmpty() ? text.substring(1).strip().replaceFirst("(?i)^Route\\W+", "") : name;
        } else if (waypoint.matches()) {
            announce(Integer.parseInt(waypoint.group(1)));
        } else if (position.matches()) {
            requirePositions(announced - 1);
            waypoints.add(position(position.group(1) + " " + position.group(2)));
        } else if (leg.matches()) {
            drawing.unused(leg.group(1));
        } else if (text.regionMatches(true, 0, "GC", 0, 2)) {
            greatCircles.addAll(List.of(waypoints.size() - 1, waypoints.size()));
        } else if (!text.isEmpty()) {
            throw new Refusal(
                    "",
                    where() + ": \"" + StringUtils.abbreviate(text, 60)
                            + "\" is no waypoint, position or leg of a route");
        }
    }

    private void announce(int number) {
        requirePositions(announced++);
        if (lastNumber >= 0 && number != lastNumber + 1) {
            drawing.doubtAll("The waypoints' numbers jump on line " + line + ", so one may be missing.");
        }
        lastNumber = number;
    }

    private void requirePositions(int count) {
        if (waypoints.size() != count) {
            throw new Refusal("", where() + ": each waypoint must have one position");
        }
    }

    private Position position(String text) {
        try {
            return drawing.written(Position.parse(text), this::where);
        } catch (IllegalArgumentException e) {
            throw new Refusal("", where() + ": " + e.getMessage());
        }
    }

    private String where() {
        return "line " + line;
    }
}
