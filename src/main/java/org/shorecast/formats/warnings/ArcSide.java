package org.shorecast.formats.warnings;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;

/** A side of an area that is an arc, as corners along it. */
final class ArcSide {
    /** A chord of this much lies within a thousandth of the radius from its arc. */
    private static final double STEP_DEG = 5;

    private static final double RADIUS_SHARE = 0.05;
    /** Nearer to half a circle than this, "the shorter way" tells nothing. */
    private static final double CLEARLY_SHORTER_DEG = 170;

    private final Position centre;
    private final Rhumb.Leg start;
    private final Rhumb.Leg end;

    private ArcSide(Position centre, Position from, Position to) {
        this.centre = centre;
        this.start = Rhumb.between(centre, from);
        this.end = Rhumb.between(centre, to);
    }

    /**
     * The corners between its two ends.
     *
     * @param others the area's own corners, away from which half a circle is drawn
     */
    static List<Position> corners(
            Passage passage,
            PositionList list,
            PositionList.Arc arc,
            Position centre,
            Position from,
            Position to,
            List<Position> others) {
        var side = new ArcSide(centre, from, to);
        double clockwiseDeg = (side.end.bearingDeg() - side.start.bearingDeg() + 360) % 360;
        boolean stated = passage.has(arc.from(), arc.to(), Term.CLOCKWISE, Term.ANTICLOCKWISE);
        boolean clockwise = stated
                ? passage.has(arc.from(), arc.to(), Term.CLOCKWISE)
                : side.isLikelyClockwise(clockwiseDeg, others);
        int radius = passage.find(arc.from(), arc.to(), Term.DISTANCE);
        int word = passage.find(arc.from(), arc.to(), Term.ARC);
        if (!stated) {
            list.doubt(passage.report(
                    word,
                    word,
                    "does not say which way round it goes, and was drawn "
                            + (clockwise ? "clockwise" : "anticlockwise")));
        }
        double radiusM =
                radius < 0 ? side.start.distanceM() : passage.token(radius).value();
        if (Stream.of(side.start, side.end)
                .anyMatch(leg -> Math.abs(leg.distanceM() - radiusM) > RADIUS_SHARE * radiusM)) {
            list.doubt(passage.report(
                    Math.max(word, radius),
                    Math.max(word, radius),
                    "does not fit the arc's ends, which lie %.0f m and %.0f m from its centre"
                            .formatted(side.start.distanceM(), side.end.distanceM())));
        }
        for (int i = arc.from(); i < arc.to(); i++) {
            if (!passage.is(i, Term.OTHER, Term.GARBLED, Term.BEARING, Term.NUMBER, Term.SHORE, Term.POSITION)
                    && (i == radius || !passage.is(i, Term.DISTANCE))) {
                passage.use(i, "An arc");
            }
        }
        return side.along(clockwise ? clockwiseDeg : clockwiseDeg - 360);
    }

    private boolean isLikelyClockwise(double clockwiseDeg, List<Position> others) {
        if (Math.min(clockwiseDeg, 360 - clockwiseDeg) < CLEARLY_SHORTER_DEG) {
            return clockwiseDeg < 180;
        }
        Position oneWay = Rhumb.destination(centre, start.bearingDeg() + 90, start.distanceM());
        Position otherWay = Rhumb.destination(centre, start.bearingDeg() + 270, start.distanceM());
        return others.stream()
                        .limit(100)
                        .mapToDouble(corner -> Rhumb.distanceM(corner, oneWay) - Rhumb.distanceM(corner, otherWay))
                        .sum()
                > 0;
    }

    private List<Position> along(double sweepDeg) {
        int steps = (int) Math.ceil(Math.abs(sweepDeg) / STEP_DEG);
        return IntStream.range(1, steps)
                .mapToObj(i -> Rhumb.destination(
                        centre,
                        start.bearingDeg() + sweepDeg * i / steps,
                        start.distanceM() + (end.distanceM() - start.distanceM()) * i / steps))
                .map(corner -> new Position(Math.rint(corner.lat() * 1e7) / 1e7, Math.rint(corner.lon() * 1e7) / 1e7))
                .toList();
    }
}
