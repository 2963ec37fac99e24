package org.shorecast.catalog.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shorecast.geo.Position;
import org.shorecast.geo.Shape;
import org.shorecast.geo.Shapes;
import org.shorecast.geo.fit.OpenCpnPicture;
import org.shorecast.geo.fit.Pieces;
import org.shorecast.geo.fit.Promise;
import org.shorecast.geo.fit.Zone;

/** A polygon in pieces of at most five corners, two to a notice where there is room. */
final class PortablePolygon implements PortableShape {
    /** Two pieces have two corners in common. */
    private static final int CORNERS_OF_A_PAIR = 2 * Pieces.MOST_CORNERS - 2;

    /** One piece is as good as two if its error is no more than this much larger. */
    private static final double AS_GOOD = 1.05;

    /** A polygon that is one piece already is left alone, unless geodesics move it by more than this share of its size. */
    private static final double SLIGHT_DRIFT = 0.005;

    private final Shape.Polygon polygon;
    private final Medium medium;
    private final Promise promise;
    private final Zone zone;
    private final Pieces pieces;
    private final Map<Integer, Optional<Pieces.Cut>> byCorners = new HashMap<>();

    PortablePolygon(Shape.Polygon polygon, Promise promise, Medium.ForAreas medium, boolean pairs) {
        this.polygon = polygon;
        this.medium = medium;
        this.promise = promise;
        this.zone = new Zone(polygon.points(), promise);
        this.pieces = new Pieces(
                medium.lattice(),
                points -> medium.send(new Shape.Polygon(points))
                        .map(sent -> Shapes.points(sent.received()))
                        .orElse(List.of()),
                pairs);
    }

    @Override
    public Optional<Notices> exact(int mostNotices) {
        List<Position> corners = polygon.points();
        if (!pieces.couldFit(corners.size(), mostNotices)) {
            return Optional.empty();
        }
        return asItIs().or(() -> pieces.exact(zone, corners, mostNotices)
                        .map(cut -> notices(cut, cut.notices().size() > 1 ? sentAs(cut) : "")))
                // Too thin to be cut as it is: it is laid a little to the safe side first.
                .or(() -> pieces.split(zone, 0, mostNotices).map(this::promised));
    }

    /** One piece where that is within the tolerance, and otherwise what is least wrong. */
    @Override
    public Optional<Notices> simplified(double toleranceM) {
        Optional<Pieces.Cut> single = inOneNotice(Pieces.MOST_CORNERS);
        Optional<Pieces.Cut> best = !pieces.pairs()
                        || single.filter(cut -> cut.errorM() <= toleranceM).isPresent()
                ? single
                : inOneNotice(CORNERS_OF_A_PAIR)
                        .filter(pair -> single.isEmpty()
                                || pair.errorM() * AS_GOOD < single.get().errorM())
                        .or(() -> single);
        return best.map(this::promised);
    }

    @Override
    public Optional<Notices> split(double toleranceM) {
        return pieces.split(zone, toleranceM, Fitting.MOST_PARTS).map(this::promised);
    }

    @Override
    public double cheapestToleranceM() {
        return inOneNotice(Pieces.MOST_CORNERS)
                .map(cut -> Math.floor(cut.errorM()) + 1)
                .orElse(0.0);
    }

    @Override
    public double errorInM(int notices) {
        return pieces.couldFit(polygon.points().size(), 1)
                ? 0
                : simplified(0).map(one -> Math.ceil(one.errorM() / notices)).orElse(0.0);
    }

    private Optional<Notices> asItIs() {
        return polygon.points().size() > Pieces.MOST_CORNERS
                ? Optional.empty()
                : medium.send(polygon)
                        .filter(sent -> OpenCpnPicture.driftM(sent.received()) <= SLIGHT_DRIFT * zone.size())
                        .map(sent -> new Notices(
                                List.of(List.of(polygon)), sent.errorM() + OpenCpnPicture.driftM(sent.received()), ""));
    }

    private Optional<Pieces.Cut> inOneNotice(int corners) {
        return byCorners.computeIfAbsent(corners, most -> pieces.inOneNotice(zone, most));
    }

    private Notices promised(Pieces.Cut cut) {
        return notices(cut, sentAs(cut) + PolygonOptions.howKept(promise, cut.areaRatio(), cut.errorM()));
    }

    private String sentAs(Pieces.Cut cut) {
        int count = cut.notices().stream().mapToInt(List::size).sum();
        return "its " + polygon.points().size() + " corners are sent as "
                + (count == 1 ? "a polygon of " + cut.notices().get(0).get(0).size() : count + " polygons")
                + (cut.notices().size() > 1 ? " under " + cut.notices().size() + " linkage IDs" : "");
    }

    private static Notices notices(Pieces.Cut cut, String remark) {
        return new Notices(
                cut.notices().stream()
                        .map(notice ->
                                notice.stream().<Shape>map(Shape.Polygon::new).toList())
                        .toList(),
                cut.errorM(),
                remark);
    }
}
