package org.shorecast.catalog.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shorecast.geo.Position;
import org.shorecast.geo.Shape;
import org.shorecast.geo.Shapes;
import org.shorecast.geo.fit.LongSides;
import org.shorecast.geo.fit.Promise;

/** Splits shapes that have a leg too long for a notice: it gets points along it, or the area is cut into tiles. */
final class LongLegs {
    /** Room for rounding, and for the margin by which a fitted outline covers its area. */
    private static final double USED = 0.9;

    private final Fitting task;
    private final double longestM;

    private LongLegs(Fitting task, double longestM) {
        this.task = task;
        this.longestM = longestM;
    }

    /** Empty if no shape of the task has such a leg. */
    static Optional<LongLegs> in(Fitting task) {
        Medium medium = task.medium() instanceof Medium.Portable portable ? portable.areas() : task.medium();
        return Optional.of(medium)
                .filter(Medium.ForAreas.class::isInstance)
                .map(areas ->
                        new LongLegs(task, ((Medium.ForAreas) areas).lattice().maxUnits() * 1000.0))
                .filter(legs -> task.shapes().stream().anyMatch(legs::hasOne));
    }

    Optional<Plan> split(double toleranceM) {
        var parts = new ArrayList<List<Shape>>();
        var remarks = new ArrayList<String>();
        double errorM = 0;
        for (Shape shape : task.shapes()) {
            Optional<Plan> plan = hasOne(shape)
                    ? divided(shape, toleranceM).or(() -> tiled(shape))
                    : search(List.of(shape)).split(toleranceM);
            plan.ifPresent(own -> parts.addAll(own.parts()));
            if (plan.isEmpty() || parts.size() > Fitting.MOST_PARTS) {
                return Optional.empty();
            }
            errorM = Math.max(errorM, plan.get().errorM());
            remarks.add(plan.get().remarks().get(0));
        }
        return Optional.of(new Plan(parts, errorM, remarks));
    }

    private boolean hasOne(Shape shape) {
        return LongSides.anyLongerThan(Shapes.points(shape), longestM);
    }

    /** An area must fit one part so. Cut further, it would lose the new points again, as they change nothing. */
    private Optional<Plan> divided(Shape shape, double toleranceM) {
        List<Position> points = LongSides.divided(Shapes.points(shape), USED * longestM);
        boolean area = shape instanceof Shape.Polygon;
        if (area
                && (task.medium() instanceof Medium.Portable
                        || points.size() > task.medium().pointsIn(task.room()))) {
            return Optional.empty();
        }
        String added = (points.size() - Shapes.points(shape).size()) + " points are added along legs that are too long";
        return search(List.of(area ? new Shape.Polygon(points) : new Shape.Polyline(points)))
                .split(toleranceM)
                .map(plan -> new Plan(
                        plan.parts(),
                        plan.errorM(),
                        List.of(added
                                + (plan.remarks().get(0).isEmpty()
                                        ? ""
                                        : "; " + plan.remarks().get(0)))));
    }

    /** Each tile keeps the promise by itself. Tiles that keep inside an inviting area would leave gaps between them. */
    private Optional<Plan> tiled(Shape shape) {
        List<List<Position>> tiles =
                task.promise() == Promise.COVERS ? LongSides.tiles(Shapes.points(shape), USED * longestM) : List.of();
        var parts = new ArrayList<List<Shape>>();
        double errorM = 0;
        for (List<Position> tile : tiles) {
            Optional<Plan> plan = search(List.of(new Shape.Polygon(tile))).simplify(0);
            if (plan.isEmpty() || parts.size() > Fitting.MOST_PARTS) {
                return Optional.empty();
            }
            parts.addAll(plan.get().parts());
            errorM = Math.max(errorM, plan.get().errorM());
        }
        String remark = "its sides are too long for one leg, so points are added along them and it is sent as "
                + tiles.size() + " pieces that cover all of it, at most " + Choice.metres(errorM) + " off";
        return tiles.isEmpty() ? Optional.empty() : Optional.of(new Plan(parts, errorM, List.of(remark)));
    }

    private FitSearch search(List<Shape> shapes) {
        return new Fitting(shapes, task.promise(), task.medium(), task.room()).search();
    }
}
