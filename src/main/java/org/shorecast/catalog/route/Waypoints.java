package org.shorecast.catalog.route;

import java.util.List;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.ais.layout.Decoding;
import org.shorecast.ais.layout.Schema;
import org.shorecast.ais.layout.Table;
import org.shorecast.catalog.fit.Fitting;
import org.shorecast.catalog.fit.Medium;
import org.shorecast.catalog.fit.Plan;
import org.shorecast.catalog.fit.WaysOut;
import org.shorecast.catalog.type.Compilation;
import org.shorecast.catalog.type.Grid;
import org.shorecast.catalog.type.LinkedText;
import org.shorecast.catalog.type.Place;
import org.shorecast.catalog.type.Tail;
import org.shorecast.geo.Position;
import org.shorecast.geo.Shape;
import org.shorecast.geo.fit.Promise;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The waypoints of a route, and its text. */
final class Waypoints implements Tail {
    private static final int COUNT_BITS = 5;
    private static final int MOST = 16;
    private static final Medium MEDIUM = new WaypointMedium(Grid.FINE);
    private static final Place WAYPOINT = Place.named("", "Waypoint", Grid.FINE);
    private static final int WAYPOINT_BITS = Grid.FINE.lonBits() + Grid.FINE.latBits();

    @Override
    public void compile(Input content, Compilation job) {
        Input list = content.get("waypoints").required();
        List<Position> waypoints = Position.readAll(list, 1);
        LinkedText text = LinkedText.read(content);
        List<List<Position>> routes = waypoints.isEmpty() ? List.of() : fitted(waypoints, list, text, job);
        for (int group = 0; group < routes.size(); group++) {
            addPart(routes.get(group), group, job);
            text.addTo(job, group);
        }
        if (routes.isEmpty()) {
            text.addTo(job, 0);
        }
    }

    /** The waypoints of each part; none, after a refusal. */
    private static List<List<Position>> fitted(List<Position> waypoints, Input list, LinkedText text, Compilation job) {
        int headBits = job.encoding().bits().length() + COUNT_BITS;
        int room = Math.min(MOST, job.room(headBits, WAYPOINT_BITS));
        if (waypoints.size() <= room) {
            return List.of(waypoints);
        }
        var task = new Fitting(List.of(new Shape.Polyline(waypoints)), Promise.COVERS, MEDIUM, room);
        Plan plan = task.plan(job.terms()).orElse(null);
        if (plan != null) {
            plan.report("Route", list.findings(), job.terms());
            job.encoding().movedBy(plan.errorM());
            return routesOf(plan);
        }
        job.refuseSize(list, headBits + waypoints.size() * WAYPOINT_BITS, waypoints.size(), "waypoints", room);
        WaysOut.offer(
                task,
                job.terms(),
                list.findings(),
                way -> routesOf(way).stream()
                        .mapToInt(
                                route -> job.carrier().slots(headBits + route.size() * WAYPOINT_BITS) + text.slots(job))
                        .sum(),
                Waypoints::writeReceived);
        return List.of();
    }

    private static List<List<Position>> routesOf(Plan plan) {
        return plan.parts().stream()
                .flatMap(List::stream)
                .map(WaypointMedium::waypointsOf)
                .toList();
    }

    private static void writeReceived(Plan plan, ObjectNode content) {
        ArrayNode received = content.put("type", "route").putArray("waypoints");
        routesOf(plan)
                .forEach(route -> route.forEach(
                        waypoint -> received.add(Grid.FINE.snapped(waypoint).toJson())));
    }

    private static void addPart(List<Position> waypoints, int group, Compilation job) {
        BitWriter out = job.head().unsigned(waypoints.size(), COUNT_BITS);
        for (Position waypoint : waypoints) {
            WAYPOINT.write(waypoint, out);
            job.encoding().movedBy(Grid.FINE.errorM(waypoint));
        }
        Bits cancellation =
                Route.cancelled(job.applicationId()).unsigned(0, COUNT_BITS).toBits();
        job.add(out.toBits(), group, cancellation);
    }

    /** The standard has both a count and a length; where they differ, the smaller holds. */
    @Override
    public void read(Decoding in, ObjectNode content) {
        int count = (int) in.unsigned(COUNT_BITS);
        int present = Math.max(0, in.remaining() / WAYPOINT_BITS);
        if (count != present) {
            in.odd(COUNT_BITS, "the count of " + count + " waypoints differs from the " + present + " sent");
        }
        ArrayNode waypoints = content.putArray("waypoints");
        for (int i = 0; i < present; i++) {
            Position waypoint = WAYPOINT.read(in);
            if (waypoint != null && i < count) {
                waypoints.add(waypoint.toJson());
            } else {
                in.odd(WAYPOINT_BITS, "waypoint " + (i + 1) + " is left out: it has no position, or is not counted");
            }
        }
    }

    @Override
    public void describe(Schema schema) {
        Place.describe(
                schema.list("waypoints", "Waypoints", 1, Position.LONGEST_LIST).put("title", "Waypoint"));
        LinkedText.describe(schema);
    }

    @Override
    public void tabulate(Table table) {
        table.row("waypoints", "Number of waypoints", COUNT_BITS, Table.Kind.UNSIGNED, "0 to " + MOST, "");
        table.block("Each of the `waypoints`, " + WAYPOINT_BITS + " bits", WAYPOINT);
    }
}
