package org.shorecast.sites.readings;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.shorecast.formats.readings.Measurand;
import org.shorecast.formats.readings.Reading;

/** For each field and source, the newest sound reading, and a withheld one that came after it. */
public record Latest(List<Held> held) {
    public static final Latest NONE = new Latest(List.of());

    /** What only qualifies another reading, and must not outlive it. */
    private static final Map<String, String> QUALIFIES = Map.of(
            Measurand.PRESSURE_TREND,
            Measurand.AIR_PRESSURE.field(),
            Measurand.LEVEL_TREND,
            Measurand.WATER_LEVEL.field(),
            "visibilityOverRange",
            Measurand.VISIBILITY.field());

    /** @param arrivals oldest first */
    public Latest with(List<Held> arrivals) {
        var slots = new ArrayList<>(held);
        for (Held arrival : arrivals) {
            Instant at = arrival.reading().at();
            boolean late = slots.stream()
                    .anyMatch(old -> old.sameSlot(arrival)
                            && old.reading().at().isAfter(at)
                            && !Quality.isFuture(old.reading(), old.receivedAt()));
            if (!late && !arrival.reading().predicted()) {
                slots.removeIf(old -> old.sameSlot(arrival)
                        && (!arrival.isWithheld() || old.isWithheld() || discredits(arrival.reading(), old.reading())));
                slots.add(arrival);
            }
        }
        return new Latest(List.copyOf(slots));
    }

    /** The newest sound reading of each field. A level that can be brought to chart datum is preferred while it is fresh. */
    public Map<String, Held> newest(ChartDatum datum, Instant freshSince) {
        Comparator<Held> preference = Comparator.<Held, Boolean>comparing(
                        it -> !it.reading().at().isBefore(freshSince)
                                && datum.apply(it.reading()).isPresent())
                .thenComparing(it -> it.reading().at());
        var newest = new TreeMap<String, Held>();
        held.stream()
                .filter(it -> !it.isWithheld())
                .forEach(it -> newest.merge(it.reading().field(), it, (a, b) -> preference.compare(a, b) > 0 ? a : b));
        QUALIFIES.forEach((qualifier, field) -> {
            Held value = newest.get(field);
            Held note = newest.get(qualifier);
            boolean hasValues =
                    held.stream().anyMatch(it -> it.reading().field().equals(field));
            if (note != null
                    && hasValues
                    && (value == null
                            || note.reading().at().isBefore(value.reading().at()))) {
                newest.remove(qualifier);
            }
        });
        return newest;
    }

    /** Without the readings that lie in the future only because the clock has been set back since they arrived. */
    public Latest asOf(Instant now) {
        return new Latest(held.stream()
                .filter(it -> !Quality.isFuture(it.reading(), now) || Quality.isFuture(it.reading(), it.receivedAt()))
                .toList());
    }

    public List<Held> withheld() {
        return held.stream().filter(Held::isWithheld).toList();
    }

    /** The earlier reading is the same one, now flagged, or the same value from a sensor now known to be stuck. */
    private static boolean discredits(Reading withheld, Reading earlier) {
        return withheld.at().equals(earlier.at()) || Quality.isStuck(withheld);
    }
}
