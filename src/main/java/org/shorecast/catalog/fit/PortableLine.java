package org.shorecast.catalog.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shorecast.geo.Position;
import org.shorecast.geo.Shape;
import org.shorecast.geo.Shapes;
import org.shorecast.geo.fit.OpenCpnPicture;
import org.shorecast.geo.fit.Pieces;
import org.shorecast.geo.fit.Waypoints;

/** A line in stretches of four legs. Each starts where the one before it ends, so that several can share a notice. */
final class PortableLine implements PortableShape {
    private static final int LEGS = Pieces.MOST_CORNERS - 1;

    private final List<Position> points;
    private final Medium medium;
    private final int legsInANotice;
    private @Nullable Waypoints waypoints;

    PortableLine(Shape.Polyline line, Medium medium, int room) {
        this.points = line.points();
        this.medium = medium;
        this.legsInANotice = medium.pointsIn(room) - 1;
    }

    @Override
    public Optional<Notices> exact(int mostNotices) {
        return points.size() > pointsIn(mostNotices) ? Optional.empty() : inStretches(points);
    }

    @Override
    public Optional<Notices> simplified(double toleranceM) {
        return exact(1).or(() -> thinned(1, toleranceM));
    }

    @Override
    public Optional<Notices> split(double toleranceM) {
        return IntStream.rangeClosed(1, Fitting.MOST_PARTS)
                .mapToObj(notices -> exact(notices).or(() -> thinned(notices, toleranceM)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    @Override
    public double neededToleranceM() {
        return errorInM(1);
    }

    @Override
    public double errorInM(int notices) {
        return points.size() <= pointsIn(1)
                ? 0
                : thinned(notices, Double.MAX_VALUE)
                        .map(line -> Math.floor(line.errorM()) + 1)
                        .orElse(0.0);
    }

    private Optional<Notices> thinned(int notices, double toleranceM) {
        if (toleranceM <= 0 || waypoints().leastDeviationM(pointsIn(notices)) > toleranceM) {
            return Optional.empty();
        }
        return inStretches(waypoints().best(pointsIn(notices))).filter(line -> line.errorM() <= toleranceM);
    }

    private Optional<Notices> inStretches(List<Position> kept) {
        var notices = new ArrayList<List<Shape>>();
        var standard = new ArrayList<Position>();
        var openCpn = new ArrayList<Position>();
        for (int first = 0; first < kept.size() - 1; first += LEGS) {
            var stretch = new ArrayList<>(kept.subList(first, Math.min(kept.size(), first + LEGS + 1)));
            if (first > 0) {
                stretch.set(0, standard.get(standard.size() - 1));
            }
            Shape received = medium.send(new Shape.Polyline(stretch))
                    .map(Medium.Sent::received)
                    .orElse(null);
            if (received == null) {
                return Optional.empty();
            }
            standard.addAll(Shapes.points(received));
            openCpn.addAll(OpenCpnPicture.corners(received));
            if (first % legsInANotice == 0) {
                notices.add(new ArrayList<>());
            }
            notices.get(notices.size() - 1).add(new Shape.Polyline(stretch));
        }
        double errorM = Math.max(waypoints().deviationM(standard), waypoints().deviationM(openCpn));
        var done = new ArrayList<String>();
        if (kept.size() < points.size()) {
            errorM = Math.max(errorM, waypoints().leastDeviationM(kept.size()));
            done.add(kept.size() + " of its " + points.size() + " points are kept; the largest deviation is "
                    + Choice.metres(errorM));
        }
        if (notices.size() > 1) {
            done.add("it is sent as " + notices.size()
                    + " stretches that share their ends, each with a linkage ID of its own");
        }
        return Optional.of(new Notices(notices, errorM, String.join("; ", done)));
    }

    private int pointsIn(int notices) {
        return 1 + notices * legsInANotice;
    }

    private Waypoints waypoints() {
        if (waypoints == null) {
            waypoints = new Waypoints(points);
        }
        return waypoints;
    }
}
