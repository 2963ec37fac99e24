package org.shorecast.geo;

/**
 * Lines of constant bearing on WGS-84, the shorter way round. GeographicLib's Java edition has none. The meridian arc is
 * Helmert's series in the third flattening, good to under a millimetre.
 */
public final class Rhumb {
    private static final double A = 6_378_137;
    private static final double F = 1 / 298.257223563;
    private static final double E2 = F * (2 - F);
    private static final double E = Math.sqrt(E2);
    private static final double N = F / (2 - F);
    private static final double N2 = N * N;
    private static final double RECTIFYING_RADIUS = A / (1 + N) * (1 + N2 / 4 + N2 * N2 / 64);
    private static final double[] TO_RECTIFYING = {
        -1.5 * N + 9 * N * N2 / 16, 15 * N2 / 16 - 15 * N2 * N2 / 32, -35 * N * N2 / 48, 315 * N2 * N2 / 512
    };
    private static final double[] FROM_RECTIFYING = {
        1.5 * N - 27 * N * N2 / 32, 21 * N2 / 16 - 55 * N2 * N2 / 32, 151 * N * N2 / 96, 1097 * N2 * N2 / 512
    };

    /** A few millimetres short of the pole, where the Mercator plane has no end. */
    private static final double NEARLY_POLE = Math.PI / 2 - 1e-9;

    /** A change of latitude, in radians and at the equator, up to which {@link Radii} are good to one part in 10^11. */
    private static final double SHORT = 0.004;

    /** Up to this change, some tens of metres, the radii at the middle are as good as their mean. */
    private static final double NEXT_DOOR = 1e-5;

    /** @param bearingDeg true, from 0 up to 360 */
    public record Leg(double bearingDeg, double distanceM) {}

    private record Offset(double eastM, double northM) {
        double lengthM() {
            return Math.sqrt(eastM * eastM + northM * northM);
        }
    }

    /**
     * The mean metres for a radian of latitude and of longitude along a line of a few miles, from the Taylor series about its
     * middle. They take one cosine, where the closed forms take a dozen such functions.
     */
    private record Radii(double meridianM, double parallelM) {
        static Radii about(double cos, double change) {
            double cos2 = cos * cos;
            double sin2 = 1 - cos2;
            // The binomial series of 1 / sqrt(1 - x), which is good to one part in 10^13 here.
            double x = E2 * sin2;
            double x2 = x * x;
            double perW = 1 + x * 0.5 + x2 * (0.375 + x * 0.3125) + x2 * x2 * (35.0 / 128 + x * (63.0 / 256));
            double perW2 = perW * perW;
            double primeVertical = A * perW;
            if (Math.abs(change) < NEXT_DOOR * cos) {
                return new Radii(primeVertical * (1 - E2) * perW2, primeVertical * cos);
            }
            // The logarithms of the meridian's radius and of the isometric latitude's rate, differentiated once and
            // twice.
            double flattened = E2 * perW2;
            double bend = flattened * (cos2 - sin2 + 2 * flattened * sin2 * cos2);
            double secant2 = 1 / cos2;
            double ofMeridian = 3 * bend + 9 * flattened * flattened * sin2 * cos2;
            double slope = secant2 + 2 * flattened;
            double ofIsometric = secant2 + 2 * bend + slope * slope * sin2 * cos2;
            double spread = change * change * (1.0 / 24);
            return new Radii(
                    primeVertical * (1 - E2) * perW2 * (1 + spread * ofMeridian),
                    primeVertical * cos * (1 + spread * (ofMeridian - ofIsometric)));
        }
    }

    private Rhumb() {}

    public static Leg between(Position from, Position to) {
        Offset way = offset(from, to);
        return new Leg(Bearings.of(way.eastM(), way.northM()), way.lengthM());
    }

    public static double distanceM(Position from, Position to) {
        return offset(from, to).lengthM();
    }

    /** A line that reaches a pole ends there. */
    public static Position destination(Position from, double bearingDeg, double distanceM) {

        double lat1 = radians(from.lat());
        double northM = distanceM * Bearings.cos(bearingDeg);
        double eastM = distanceM * Bearings.sin(bearingDeg);
        double cos = Math.cos(lat1);
        double sin = Math.copySign(Math.sqrt(1 - cos * cos), lat1);
        double change = roughChange(northM, sin, cos);
        if (Math.abs(change) < SHORT * cos) {
            double half = change / 2;
            double middleCos = cos * (1 - half * half * 0.5) - sin * half * (1 - half * half * (1.0 / 6));
            Radii mean = Radii.about(middleCos, change);
            return new Position(
                    Math.toDegrees(lat1 + northM / mean.meridianM()),
                    wrapped(from.lon() + Math.toDegrees(eastM / mean.parallelM())));
        }
        double lat2 = series((meridianArc(lat1) + northM) / RECTIFYING_RADIUS, FROM_RECTIFYING);
        if (Math.abs(lat2) > NEARLY_POLE) {
            return new Position(Math.copySign(90, lat2), from.lon());
        }
        double east = eastM / meanParallelRadius(lat1, lat2, northM);
        return new Position(Math.toDegrees(lat2), wrapped(from.lon() + Math.toDegrees(east)));
    }

    /** The northing, in degrees of longitude, on the Mercator plane, where rhumb lines are straight. */
    public static double mercatorY(double latDeg) {
        return Math.toDegrees(isometric(radians(latDeg)));
    }

    /** A longitude, or a difference of two, brought into -180 to 180. */
    public static double wrapped(double degrees) {
        return Math.abs(degrees) <= 180 ? degrees : Math.IEEEremainder(degrees, 360);
    }

    /** The change of latitude for so many metres north, to one part in 10^7 over a few miles: enough to find their middle. */
    private static double roughChange(double northM, double sin, double cos) {
        double flattened = E2 * (1 - cos * cos);
        double atStart = northM * (1 / (A * (1 - E2))) * (1 - flattened * (1.5 - 0.375 * flattened));
        return atStart * (1 - 1.5 * E2 * sin * cos * atStart);
    }

    private static Offset offset(Position from, Position to) {
        double lat1 = radians(from.lat());
        double lat2 = radians(to.lat());
        double east = Math.toRadians(wrapped(to.lon() - from.lon()));
        double cos = Math.cos((lat1 + lat2) / 2);
        if (Math.abs(lat2 - lat1) < SHORT * cos) {
            Radii mean = Radii.about(cos, lat2 - lat1);
            return new Offset(east * mean.parallelM(), (lat2 - lat1) * mean.meridianM());
        }
        double northM = meridianArc(lat2) - meridianArc(lat1);
        return new Offset(east * meanParallelRadius(lat1, lat2, northM), northM);
    }

    /** Metres of departure for a radian of longitude, along a line between two latitudes that are not close together. */
    private static double meanParallelRadius(double lat1, double lat2, double northM) {
        return northM / (isometric(lat2) - isometric(lat1));
    }

    private static double isometric(double lat) {
        double eSin = E * Math.sin(lat);
        return Math.log(Math.tan(Math.PI / 4 + lat / 2)) - E / 2 * Math.log((1 + eSin) / (1 - eSin));
    }

    private static double meridianArc(double lat) {
        return RECTIFYING_RADIUS * series(lat, TO_RECTIFYING);
    }

    /** x + Σ c[k] sin 2(k+1)x, by Clenshaw's summation. */
    private static double series(double x, double[] c) {
        double twiceCos = 2 * Math.cos(2 * x);
        double sum = 0;
        double previous = 0;
        for (int k = c.length - 1; k >= 0; k--) {
            double next = c[k] + twiceCos * sum - previous;
            previous = sum;
            sum = next;
        }
        return x + sum * Math.sin(2 * x);
    }

    private static double radians(double latDeg) {
        double lat = Math.toRadians(latDeg);
        return Math.abs(lat) <= NEARLY_POLE ? lat : Math.copySign(NEARLY_POLE, lat);
    }
}
