package org.shorecast.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.shorecast.input.Input;
import tools.jackson.databind.JsonNode;

/** The names that a zone takes for the ship types of Message 5 (ITU-R M.1371, table 53). */
final class ShipKinds {
    private static final Map<String, Codes> NAMED = new TreeMap<>(Map.ofEntries(
            Map.entry("fishing", new Codes(30, 30)),
            Map.entry("towing", new Codes(31, 32)),
            Map.entry("dredging", new Codes(33, 33)),
            Map.entry("diving", new Codes(34, 34)),
            Map.entry("military", new Codes(35, 35)),
            Map.entry("sailing", new Codes(36, 36)),
            Map.entry("pleasure", new Codes(37, 37)),
            Map.entry("high-speed", new Codes(40, 49)),
            Map.entry("pilot", new Codes(50, 50)),
            Map.entry("search-and-rescue", new Codes(51, 51)),
            Map.entry("tug", new Codes(52, 52)),
            Map.entry("passenger", new Codes(60, 69)),
            Map.entry("cargo", new Codes(70, 79)),
            Map.entry("tanker", new Codes(80, 89)),
            Map.entry("other", new Codes(90, 99))));

    record Codes(int first, int last) {}

    private ShipKinds() {}

    /** Null for what is neither a name nor a code. */
    static @Nullable Codes codes(JsonNode kind) {
        if (kind.isInt()) {
            return kind.intValue() >= 1 && kind.intValue() <= 255 ? new Codes(kind.intValue(), kind.intValue()) : null;
        }
        return kind.isString() ? NAMED.get(kind.stringValue()) : null;
    }

    static List<JsonNode> read(Input list) {
        var kinds = new ArrayList<JsonNode>();
        for (Input item : list.items(0, 255)) {
            JsonNode kind = item.node();
            if (kind == null || codes(kind) == null) {
                item.fault("must be a ship type from 1 to 255, or one of " + String.join(", ", NAMED.keySet()));
            } else {
                kinds.add(kind);
            }
        }
        return kinds;
    }
}
