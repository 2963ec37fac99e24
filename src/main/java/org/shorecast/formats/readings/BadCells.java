package org.shorecast.formats.readings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.input.Refusal;

/** The cells and rows of a file that could not be read. Each costs only itself, unless nothing is left. */
final class BadCells implements Consumer<String> {
    private static final int MOST_LISTED = 10;

    private final List<String> listed = new ArrayList<>();
    private int count;

    /** @param fault names the line and the cause */
    @Override
    public void accept(String fault) {
        // A polled file keeps its old faults, and the newest are those that matter.
        if (++count > MOST_LISTED) {
            listed.remove(MOST_LISTED / 2);
        }
        listed.add(fault);
    }

    List<Reading> report(List<Reading> readings, Consumer<String> warnings) {
        if (readings.isEmpty() && count > 0) {
            throw new Refusal("", listed.get(0));
        }
        listed.forEach(fault -> warnings.accept(StringUtils.capitalize(fault) + ". It is left out."));
        if (count > MOST_LISTED) {
            warnings.accept((count - MOST_LISTED) + " more cells or rows could not be read, and are left out.");
        }
        return readings;
    }
}
