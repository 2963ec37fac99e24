package org.shorecast.catalog.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.shorecast.geo.Shape;
import org.shorecast.geo.Shapes;
import org.shorecast.geo.fit.Figures;
import org.shorecast.geo.fit.Outlines;
import org.shorecast.geo.fit.Promise;
import org.shorecast.geo.fit.Zone;

/** A polygon gives way to the shape that is least wrong, or to a cheaper one that is as good. */
final class PolygonOptions extends Options {
    /** An outline of fewer sub-areas is as good if its error is no more than this much larger. */
    private static final double AS_GOOD = 1.05;
    /** A single figure saves more, and its sizes go in coarser steps: it may be further off by this share of the zone. */
    private static final double FIGURE_SHARE = 0.005;

    private static final double FIGURE_M = 2;

    private final Promise promise;
    private final int corners;
    private final Zone zone;
    private final Outlines outlines;
    private final Map<Integer, Optional<Choice>> byUnits = new HashMap<>();

    PolygonOptions(Shape.Polygon polygon, Promise promise, Medium.ForAreas medium, int mostUnits) {
        super(polygon, medium, mostUnits);
        this.promise = promise;
        this.corners = polygon.points().size();
        this.zone = new Zone(polygon.points(), promise);
        this.outlines = new Outlines(
                medium.lattice(),
                points ->
                        received(new Shape.Polygon(points)).map(Shapes::points).orElse(List.of()));
    }

    /** Even a polygon that fits as it is gets fitted: plain rounding could cut its corners. */
    @Override
    Optional<Choice> within(int units, double toleranceM) {
        return byUnits.computeIfAbsent(units, this::simplified);
    }

    @Override
    Optional<Choice> split(int units, double toleranceM) {
        if (exactUnits() <= units || units < 2) {
            return super.within(units, 0);
        }
        return outlines.split(zone, medium.pointsIn(units), toleranceM, Fitting.MOST_PIECES)
                .map(this::choice);
    }

    private Optional<Choice> simplified(int units) {
        Optional<Outlines.Fitted> outline =
                units < 2 ? Optional.empty() : outlines.simplified(zone, medium.pointsIn(units));
        double maxGrowth = outline.map(fitted -> Math.max(fitted.growth(), Outlines.USUAL_GROWTH))
                .orElse(Double.POSITIVE_INFINITY);
        double asGoodM = outline.map(fitted -> fitted.errorM() * AS_GOOD).orElse(Double.POSITIVE_INFINITY);
        return Figures.best(zone, maxGrowth, outlines.lattice(), this::received)
                .filter(figure -> figure.errorM() <= asGoodM + FIGURE_M + FIGURE_SHARE * zone.size())
                .map(figure -> choice(List.of(figure.shape()), figure.errorM(), figure.areaRatio()))
                .or(() -> outline.map(
                                fitted -> cheaper(fitted, asGoodM, maxGrowth).orElse(fitted))
                        .map(this::choice));
    }

    private Optional<Outlines.Fitted> cheaper(Outlines.Fitted best, double asGoodM, double maxGrowth) {
        int needed = Outlines.cornersWithin(zone, asGoodM);
        int units = 2;
        while (medium.pointsIn(units) < Math.min(needed, best.polygons().get(0).size())) {
            units++;
        }
        return medium.pointsIn(units) >= best.polygons().get(0).size()
                ? Optional.empty()
                : outlines.simplified(zone, medium.pointsIn(units))
                        .filter(fitted -> fitted.errorM() <= asGoodM && fitted.growth() <= maxGrowth);
    }

    private Optional<Shape> received(Shape sent) {
        return medium.send(sent).map(Medium.Sent::received);
    }

    private Choice choice(Outlines.Fitted fitted) {
        return choice(
                fitted.polygons().stream().<Shape>map(Shape.Polygon::new).toList(),
                fitted.errorM(),
                fitted.areaRatio());
    }

    private Choice choice(List<Shape> pieces, double errorM, double areaRatio) {
        Shape first = pieces.get(0);
        String sentAs = first instanceof Shape.Polygon polygon
                ? "a polygon of " + polygon.points().size()
                : "a " + first.getClass().getSimpleName().toLowerCase(Locale.ROOT);
        return new Choice(
                pieces,
                errorM,
                "its " + corners + " corners are sent as " + (pieces.size() > 1 ? pieces.size() + " polygons" : sentAs)
                        + howKept(promise, areaRatio, errorM));
    }

    /** The end of a remark. */
    static String howKept(Promise promise, double areaRatio, double errorM) {
        return String.format(
                Locale.ROOT,
                promise == Promise.COVERS
                        ? ", covering all of it with %.1f %% more area, at most %s off"
                        : ", inside it (the notice invites ships in) with %.1f %% less area, at most %s off",
                Math.abs(areaRatio - 1) * 100,
                Choice.metres(errorM));
    }
}
