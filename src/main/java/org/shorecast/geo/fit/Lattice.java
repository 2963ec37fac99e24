package org.shorecast.geo.fit;

import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;

/**
 * The places that a polygon's bits can name: an anchor, then legs of a bearing and a distance, in blocks that share a
 * scale of 1, 10, 100 or 1000 metres.
 */
public record Lattice(double anchorStepDeg, double bearingStepDeg, int maxUnits, int legsPerBlock) {
    private static final double COARSEST_M = 1000;
    private static final double METRES_PER_DEGREE = 111_120;

    /** The finest scale at which that many units reach that far. */
    static double stepM(double distanceM, int units) {
        double stepM = 1;
        while (stepM < COARSEST_M && distanceM > units * stepM) {
            stepM *= 10;
        }
        return stepM;
    }

    double anchorStepM() {
        return anchorStepDeg * METRES_PER_DEGREE;
    }

    Position anchorNear(Position aim, int stepsNorth, int stepsEast) {
        double lat = (Math.rint(aim.lat() / anchorStepDeg) + stepsNorth) * anchorStepDeg;
        double lon = (Math.rint(aim.lon() / anchorStepDeg) + stepsEast) * anchorStepDeg;
        return new Position(Math.max(-90, Math.min(90, lat)), Rhumb.wrapped(lon));
    }
}
