package org.shorecast.catalog.displays;

import java.util.List;
import java.util.stream.IntStream;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.geo.Shape;
import org.shorecast.geo.Shapes;
import org.shorecast.geo.fit.OpenCpnPicture;
import org.shorecast.geo.fit.Pieces;

/** Which of OpenCPN's faults a notice meets. {@link OpenCpnPicture} has what it then draws. */
final class OpenCpnFaults {
    /** An error of less than this share of a shape's size is not told of. */
    private static final double SLIGHT = 0.02;

    /** Geodesics and rhumb lines do not part noticeably over shorter legs. */
    private static final double LONG_LEG_M = 20_000;

    /** Two positions that were sent as one differ by no more than this. */
    private static final double SAME_PLACE_M = 3;

    private OpenCpnFaults() {}

    static boolean shrinksACircle(List<Shape> notice) {
        return notice.stream()
                .anyMatch(shape -> shape instanceof Shape.Circle circle
                        && OpenCpnPicture.shareOfRadius(circle.center()) < 1 - SLIGHT
                        && !notice.contains(new Shape.Sector(circle.center(), circle.radiusM(), 0, 359)));
    }

    static boolean turnsInsideOut(Shape shape) {
        return shape instanceof Shape.Sector sector && sector.fromDeg() > sector.toDeg();
    }

    static boolean breaksIntoShards(Shape shape) {
        return Shapes.points(shape).size() > Pieces.MOST_CORNERS;
    }

    static boolean drifts(Shape shape) {
        if (!(shape instanceof Shape.Rectangle) && (Shapes.points(shape).isEmpty() || breaksIntoShards(shape))) {
            return false;
        }
        Position anchor = Shapes.anchor(shape);
        double sizeM = Shapes.outline(shape).stream()
                .mapToDouble(corner -> Rhumb.distanceM(anchor, corner))
                .max()
                .orElse(0);
        return sizeM > LONG_LEG_M && OpenCpnPicture.driftM(shape) > SLIGHT * sizeM;
    }

    /** False for circles and points alone, for lines end to end, and for areas that start at one place. */
    static boolean joinsShapes(List<Shape> notice) {
        boolean allRound =
                notice.stream().allMatch(shape -> shape instanceof Shape.Circle || shape instanceof Shape.Point);
        return !allRound
                && IntStream.range(1, notice.size()).anyMatch(i -> !followsOn(notice.get(i - 1), notice.get(i)));
    }

    /** Two areas of one notice that overlap cancel each other out there. */
    static boolean cancelsOverlap(List<Shape> notice) {
        List<Shape> filled = notice.stream()
                .filter(shape -> Shapes.isArea(shape) && !(shape instanceof Shape.Circle))
                .toList();
        return filled.size() > 1 && !joinsShapes(notice) && OpenCpnPicture.overlap(filled) > SLIGHT;
    }

    private static boolean followsOn(Shape before, Shape next) {
        if (before instanceof Shape.Polyline line && next instanceof Shape.Polyline) {
            return isAt(line.points().get(line.points().size() - 1), next);
        }
        return Shapes.isArea(before) && Shapes.isArea(next) && isAt(Shapes.anchor(before), next);
    }

    private static boolean isAt(Position position, Shape shape) {
        return Rhumb.distanceM(position, Shapes.anchor(shape)) <= SAME_PLACE_M;
    }
}
