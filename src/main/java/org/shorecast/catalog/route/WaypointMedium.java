package org.shorecast.catalog.route;

import java.util.List;
import java.util.Optional;
import org.shorecast.catalog.fit.Medium;
import org.shorecast.catalog.type.Grid;
import org.shorecast.geo.Position;
import org.shorecast.geo.Shape;

/** A route's waypoints, as fitting sees them: a line, whose size is its count of points. */
record WaypointMedium(Grid grid) implements Medium {
    static List<Position> waypointsOf(Shape route) {
        return ((Shape.Polyline) route).points();
    }

    @Override
    public Optional<Sent> send(Shape shape) {
        List<Position> asked = waypointsOf(shape);
        return Optional.of(new Sent(
                new Shape.Polyline(asked.stream().map(grid::snapped).toList()),
                asked.size(),
                asked.stream().mapToDouble(grid::errorM).max().orElse(0)));
    }

    @Override
    public int pointsIn(int units) {
        return units;
    }
}
