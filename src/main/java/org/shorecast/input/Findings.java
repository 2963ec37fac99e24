package org.shorecast.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The faults and warnings of one input, collected so that the author hears of them all at once. */
public final class Findings {
    private static final int MAX_FAULTS = 100;

    private final List<Fault> faults = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, Object> facts = new HashMap<>();
    private int faultCount;

    public void fault(String pointer, String detail) {
        if (++faultCount <= MAX_FAULTS) {
            faults.add(new Fault(pointer, detail));
        }
    }

    /** Adds a member to the refusal, should there be one. */
    public void fact(String name, Object value) {
        facts.put(name, value);
    }

    public void warn(String warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    public int faultCount() {
        return faultCount;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public void refuseIfFaulty() {
        if (faultCount == 0) {
            return;
        }
        var listed = new ArrayList<>(faults);
        if (faultCount > MAX_FAULTS) {
            listed.add(new Fault("", "and " + (faultCount - MAX_FAULTS) + " more faults"));
        }
        throw new Refusal(listed, facts);
    }

    /** Refuses if anything is faulty; otherwise gives back a value that only a fault could have left null. */
    public <T> T sound(@Nullable T value) {
        refuseIfFaulty();
        return Objects.requireNonNull(value);
    }
}
