package org.shorecast.input;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Input that was understood and cannot be accepted. The API answers it with 422. */
public class Refusal extends RuntimeException {
    private final transient List<Fault> faults;
    private final transient Map<String, Object> facts;

    public Refusal(String pointer, String detail) {
        this(List.of(new Fault(pointer, detail)), Map.of());
    }

    public Refusal(List<Fault> faults, Map<String, Object> facts) {
        super(faults.stream().map(Fault::toString).collect(Collectors.joining("; ")), null, false, false);
        this.faults = List.copyOf(faults);
        this.facts = Map.copyOf(facts);
    }

    public List<Fault> faults() {
        return faults;
    }

    /** Further members of the problem answer, such as the size of a message that is too long. */
    public Map<String, Object> facts() {
        return facts;
    }
}
