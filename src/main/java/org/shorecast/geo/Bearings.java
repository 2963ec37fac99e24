package org.shorecast.geo;

/**
 * Trigonometry of true bearings in degrees. A leg on the air has one of 720 bearings, so their sines are kept; they also
 * give an arctangent as exact as the JDK's, which is a native call.
 */
final class Bearings {
    private static final int STEPS = 720;
    private static final double[] SINES = new double[STEPS];
    private static final double[] COSINES = new double[STEPS];

    static {
        for (int step = 0; step < STEPS; step++) {
            SINES[step] = Math.sin(Math.toRadians(step / 2.0));
            COSINES[step] = Math.cos(Math.toRadians(step / 2.0));
        }
    }

    private Bearings() {}

    static double sin(double degrees) {
        int step = (int) (degrees * 2);
        return isStep(step, degrees) ? SINES[step] : Math.sin(Math.toRadians(degrees));
    }

    static double cos(double degrees) {
        int step = (int) (degrees * 2);
        return isStep(step, degrees) ? COSINES[step] : Math.cos(Math.toRadians(degrees));
    }

    /** From 0 up to 360; 0 where there is no direction. */
    static double of(double east, double north) {
        double size = Math.abs(east) + Math.abs(north);
        if (size == 0) {
            return 0;
        }
        // A cubic that is within half a degree finds a step nearby; the series then gives the rest.
        double slope = (Math.abs(east) - Math.abs(north)) / size;
        int inQuadrant = (int) (90.5 + slope * (112.5 - 22.5 * slope * slope));
        int fromNorth = north < 0 ? STEPS / 2 - inQuadrant : inQuadrant;
        int step = east < 0 && fromNorth > 0 ? STEPS - fromNorth : fromNorth;
        double rest = (east * COSINES[step] - north * SINES[step]) / (east * SINES[step] + north * COSINES[step]);
        double squared = rest * rest;
        double bearing =
                step / 2.0 + Math.toDegrees(rest * (1 - squared * (1.0 / 3 - squared * (0.2 - squared * (1.0 / 7)))));
        return bearing < 0 ? (bearing + 360) % 360 : bearing;
    }

    private static boolean isStep(int step, double degrees) {
        return step >= 0 && step < STEPS && step == degrees * 2;
    }
}
