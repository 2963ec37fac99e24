package org.shorecast.catalog.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shorecast.geo.Position;
import org.shorecast.geo.Shape;
import org.shorecast.geo.Shapes;
import org.shorecast.geo.fit.Waypoints;

/** A route or line loses points only within the author's tolerance, and none is moved. */
final class LineOptions extends Options {
    private final List<Position> points;
    private @Nullable Waypoints waypoints;

    LineOptions(Shape.Polyline line, Medium medium, int mostUnits) {
        super(line, medium, mostUnits);
        this.points = line.points();
    }

    @Override
    Optional<Choice> within(int units, double toleranceM) {
        return super.within(units, 0).or(() -> thinned(1, medium.pointsIn(units), toleranceM));
    }

    @Override
    Optional<Choice> split(int units, double toleranceM) {
        int legs = medium.pointsIn(units) - 1;
        if (exactUnits() <= units || legs < 1) {
            return super.within(units, 0);
        }
        int needed = -Math.floorDiv(1 - points.size(), legs);
        for (int parts = 1; parts < needed && parts <= Fitting.MOST_PARTS; parts++) {
            Optional<Choice> fewer = thinned(parts, legs + 1, toleranceM);
            if (fewer.isPresent()) {
                return fewer;
            }
        }
        return needed > Fitting.MOST_PARTS ? Optional.empty() : inPieces(points, needed);
    }

    /** Empty unless the line as received stays within the tolerance. */
    Optional<Choice> thinned(int parts, int pointsEach, double toleranceM) {
        int count = parts * (pointsEach - 1) + 1;
        if (count < 2 || toleranceM <= 0 || waypoints().leastDeviationM(count) > toleranceM) {
            return Optional.empty();
        }
        List<Position> kept = waypoints().best(count);
        return inPieces(kept, -Math.floorDiv(1 - kept.size(), pointsEach - 1))
                .filter(choice -> choice.errorM() <= toleranceM);
    }

    /** Of about equal length. Each starts where a ship has the one before it end. */
    private Optional<Choice> inPieces(List<Position> kept, int count) {
        var pieces = new ArrayList<Shape>();
        var received = new ArrayList<Position>();
        int legs = kept.size() - 1;
        for (int i = 0; i < count; i++) {
            var piece = new ArrayList<>(kept.subList(legs * i / count, legs * (i + 1) / count + 1));
            if (i > 0) {
                piece.set(0, received.get(received.size() - 1));
            }
            pieces.add(new Shape.Polyline(piece));
            Optional<Medium.Sent> sent = medium.send(pieces.get(i));
            if (sent.isEmpty()) {
                return Optional.empty();
            }
            received.addAll(Shapes.points(sent.get().received()));
        }
        // Rounding may by chance bring the line nearer; the points that were dropped still count in full.
        double errorM = Math.max(
                waypoints().deviationM(received),
                kept.size() < points.size() ? waypoints().leastDeviationM(kept.size()) : 0);
        var done = new ArrayList<String>();
        if (kept.size() < points.size()) {
            done.add(kept.size() + " of its " + points.size() + " points are kept; the largest deviation is "
                    + Choice.metres(errorM));
        }
        if (count > 1) {
            done.add("it is cut into " + count + " stretches that share their ends");
        }
        return Optional.of(new Choice(pieces, errorM, String.join("; ", done)));
    }

    private Waypoints waypoints() {
        if (waypoints == null) {
            waypoints = new Waypoints(points);
        }
        return waypoints;
    }
}
