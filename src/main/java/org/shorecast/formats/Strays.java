package org.shorecast.formats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;

/** Finds the position that a lost digit or a wrong hemisphere has thrown far from the rest of its list. */
public final class Strays {
    /** Nearer than this, an odd corner is more likely a part of the shape. */
    private static final double LEAST_M = 40_000;

    private static final double TIMES_AS_FAR = 12;

    private Strays() {}

    /** The index of the first; -1 if there is none. */
    public static int among(List<Position> points) {
        int count = points.size();
        if (count < 3) {
            return -1;
        }
        double[] legs = IntStream.range(0, count)
                .mapToDouble(i -> Rhumb.distanceM(points.get(i), points.get((i + 1) % count)))
                .toArray();
        double all = Arrays.stream(legs).sum();
        for (int i = 0; i < count; i++) {
            int before = (i + count - 1) % count;
            double away = Math.min(legs[before], legs[i]);
            if (away > LEAST_M && away > TIMES_AS_FAR * (all - legs[before] - legs[i])) {
                return i;
            }
        }
        return -1;
    }
}
