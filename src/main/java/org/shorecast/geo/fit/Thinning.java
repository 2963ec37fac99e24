package org.shorecast.geo.fit;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * Douglas and Peucker's simplification, worst stretch first, so that it can stop at a count of points. That keeps it
 * linear where JTS's, which stops at a tolerance, is quadratic.
 *
 * @param kept the indexes of the points kept, rising, with the first and the last
 * @param deviation no point lies further than this from what is kept
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Thinning(int[] kept, double deviation) {
    private record Stretch(int from, int to, int worst, double deviationSquared) {
        static Stretch of(Coordinate[] path, int from, int to) {
            int worst = from;
            double most = 0;
            for (int i = from + 1; i < to; i++) {
                double squared = Segments.distanceSquared(path[i], path[from], path[to]);
                if (squared > most) {
                    most = squared;
                    worst = i;
                }
            }
            return new Stretch(from, to, worst, most);
        }
    }

    static Thinning of(Coordinate[] path, int maxPoints) {
        if (path.length <= maxPoints) {
            return new Thinning(IntStream.range(0, path.length).toArray(), 0);
        }
        var stretches = new PriorityQueue<>(
                Comparator.comparingDouble(Stretch::deviationSquared).reversed().thenComparingInt(Stretch::from));
        stretches.add(Stretch.of(path, 0, path.length - 1));
        while (stretches.size() + 1 < maxPoints && stretches.element().deviationSquared() > 0) {
            Stretch worst = stretches.remove();
            stretches.add(Stretch.of(path, worst.from(), worst.worst()));
            stretches.add(Stretch.of(path, worst.worst(), worst.to()));
        }
        int[] kept = IntStream.concat(IntStream.of(0), stretches.stream().mapToInt(Stretch::to))
                .sorted()
                .toArray();
        return new Thinning(kept, Math.sqrt(stretches.element().deviationSquared()));
    }

    Coordinate[] from(Coordinate[] path) {
        return IntStream.of(kept).mapToObj(i -> path[i]).toArray(Coordinate[]::new);
    }
}
