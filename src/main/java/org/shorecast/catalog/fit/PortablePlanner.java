package org.shorecast.catalog.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.shorecast.catalog.fit.PortableShape.Notices;
import org.shorecast.geo.Shape;

/** Gives each shape notices of its own, since OpenCPN joins the shapes of one notice. Only plain circles can share. */
final class PortablePlanner implements FitSearch {
    /** A first point and its legs, or a circle and its sector. */
    private static final int UNITS_OF_A_PIECE = 2;

    private final int room;
    private final int mostParts;
    private final List<PortableShape> shapes;

    PortablePlanner(Fitting task, Medium.Portable medium) {
        this.room = task.room();
        this.mostParts = medium.mostParts();
        boolean possible = room >= UNITS_OF_A_PIECE && task.shapes().size() <= room * Fitting.MOST_PARTS;
        this.shapes = possible
                ? task.shapes().stream()
                        .map(shape -> portable(shape, task, medium))
                        .toList()
                : List.of();
    }

    private static PortableShape portable(Shape shape, Fitting task, Medium.Portable medium) {
        if (shape instanceof Shape.Polygon polygon) {
            return new PortablePolygon(polygon, task.promise(), medium.areas(), task.room() >= 2 * UNITS_OF_A_PIECE);
        }
        return shape instanceof Shape.Polyline line
                ? new PortableLine(line, medium, task.room())
                : new PortableFigure(shape, medium);
    }

    @Override
    public Optional<Plan> exact() {
        return plan(shape -> shape.exact(mostParts), mostParts);
    }

    @Override
    public Optional<Plan> simplify(double toleranceM) {
        return plan(shape -> shape.simplified(toleranceM), Fitting.MOST_PARTS);
    }

    @Override
    public Optional<Plan> split(double toleranceM) {
        return plan(shape -> shape.split(toleranceM), Fitting.MOST_PARTS);
    }

    /** The first makes each polygon one piece of five corners. */
    @Override
    public List<Double> tolerancesToSimplify() {
        double cheapest = largest(PortableShape::cheapestToleranceM);
        double needed = largest(PortableShape::neededToleranceM);
        boolean alike =
                simplify(cheapest).map(Plan::parts).equals(simplify(needed).map(Plan::parts));
        return alike ? List.of(needed) : List.of(cheapest, needed);
    }

    @Override
    public Optional<Double> middlingToleranceM(int parts) {
        return Optional.of(largest(shape -> shape.errorInM(parts))).filter(metres -> metres > 0);
    }

    private double largest(ToDoubleFunction<PortableShape> metres) {
        return shapes.stream()
                .limit(Fitting.MOST_PARTS)
                .mapToDouble(metres)
                .max()
                .orElse(0);
    }

    private Optional<Plan> plan(Function<PortableShape, Optional<Notices>> way, int most) {
        var parts = new ArrayList<List<Shape>>();
        var remarks = new ArrayList<String>();
        List<Shape> circles = null;
        double errorM = 0;
        for (PortableShape shape : shapes) {
            Notices drawn = way.apply(shape).orElse(null);
            for (List<Shape> notice : drawn == null ? List.<List<Shape>>of() : drawn.notices()) {
                boolean plainCircle = notice.size() == 1 && notice.get(0) instanceof Shape.Circle;
                if (plainCircle && circles != null && circles.size() < room) {
                    circles.addAll(notice);
                } else {
                    parts.add(new ArrayList<>(notice));
                    circles = plainCircle ? parts.get(parts.size() - 1) : circles;
                }
            }
            if (drawn == null || parts.size() > most) {
                return Optional.empty();
            }
            errorM = Math.max(errorM, drawn.errorM());
            remarks.add(drawn.remark());
        }
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(new Plan(parts.stream().map(List::copyOf).toList(), errorM, remarks));
    }
}
