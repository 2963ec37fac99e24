package org.shorecast.catalog.fit;

import java.util.List;
import java.util.Optional;
import org.shorecast.geo.Shape;
import org.shorecast.geo.Shapes;

/** The ways to send one shape. A point, circle, rectangle or sector has only one: as it is. */
class Options {
    private static final int TOO_LARGE = 1000;

    final Shape shape;
    final Medium medium;
    private final Optional<Medium.Sent> exact;

    Options(Shape shape, Medium medium, int mostUnits) {
        this.shape = shape;
        this.medium = medium;
        this.exact = Shapes.points(shape).size() > medium.pointsIn(mostUnits) ? Optional.empty() : medium.send(shape);
    }

    /** Its size as it is; large if it cannot be sent so in one part. */
    final int exactUnits() {
        return exact.map(Medium.Sent::units).orElse(TOO_LARGE);
    }

    final Optional<Choice> unchanged() {
        return exact.map(sent -> new Choice(List.of(shape), sent.errorM(), ""));
    }

    /** The least wrong single shape of at most that size. */
    Optional<Choice> within(int units, double toleranceM) {
        return unchanged().filter(unused -> exactUnits() <= units);
    }

    /** Pieces of at most that size each. */
    Optional<Choice> split(int units, double toleranceM) {
        return within(units, 0);
    }
}
