package org.shorecast.dispatch;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.shorecast.ais.Bits;

/**
 * A ship's radio and display, by the rules of SN.1/Circ.289 and M.1371. It knows nothing of the service: it hears what real
 * transponders put on the air, while it is in their range, and not all of that.
 */
final class Ship {
    final String mmsi;
    final Set<Radio> inRangeOf = new HashSet<>();
    final Set<Bits> heard = new HashSet<>();
    final List<OnAir> cancellationsHeard = new ArrayList<>();
    private final Map<List<Integer>, OnAir> display = new HashMap<>();
    private final Random random;
    double loss;

    /** One copy that a station transmitted. */
    record OnAir(Radio radio, Received copy) {}

    Ship(String mmsi, Random random) {
        this.mmsi = mmsi;
        this.random = random;
    }

    /** True if the station hears her acknowledge it. */
    boolean receive(OnAir aired) {
        Received copy = aired.copy();
        boolean forHer = copy.destination() == null || copy.destination().equals(mmsi);
        if (!forHer || !inRangeOf.contains(aired.radio()) || random.nextDouble() < loss) {
            return false;
        }
        heard.add(Story.identity(copy.message().payload()));
        if (copy.isDrawn()) {
            // A message is known by its linkage ID and the first six digits of its source, and replaces its like.
            List<Integer> key = List.of(copy.message().source().value() / 1000, copy.linkageId());
            if (copy.isCancellation()) {
                display.remove(key);
                cancellationsHeard.add(aired);
            } else {
                display.put(key, aired);
            }
        }
        return copy.destination() != null && random.nextDouble() >= loss;
    }

    /** Each until the end that it came with. */
    List<OnAir> shows(Instant now) {
        display.values()
                .removeIf(shown -> shown.copy().endOnAir() != null
                        && !shown.copy().endOnAir().isAfter(now));
        return List.copyOf(display.values());
    }
}
