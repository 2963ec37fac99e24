package org.shorecast.formats.readings;

import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
import org.shorecast.input.Refusal;

/** One gauge has one value at one time. */
final class OneValue {
    private record Slot(String field, Instant at, boolean predicted) {}

    private OneValue() {}

    /** Without those that contradict each other. Where most do, the file has several gauges, and is refused. */
    static List<Reading> each(List<Reading> readings, Consumer<String> faults) {
        var first = new HashMap<Slot, Reading>();
        var torn = new LinkedHashSet<Slot>();
        for (Reading reading : readings) {
            Reading earlier = first.putIfAbsent(slotOf(reading), reading);
            if (earlier != null && !earlier.value().equals(reading.value())) {
                torn.add(slotOf(reading));
            }
        }
        if (torn.isEmpty()) {
            return readings;
        }
        long times = first.keySet().stream().map(Slot::at).distinct().count();
        if (2 * torn.stream().map(Slot::at).distinct().count() > times) {
            Slot example = torn.iterator().next();
            throw new Refusal(
                    "",
                    "it has several values of " + example.field() + " for one time, such as " + example.at()
                            + ". If it holds several gauges, map the column that names them to \"source\" in the site's table.columns, and say which to take in table.source");
        }
        torn.forEach(slot -> faults.accept(slot.field() + " has different values for " + slot.at()));
        return readings.stream()
                .filter(reading -> !torn.contains(slotOf(reading)))
                .toList();
    }

    private static Slot slotOf(Reading reading) {
        return new Slot(reading.field(), reading.at(), reading.predicted());
    }
}
