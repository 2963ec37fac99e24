package org.shorecast.stations.link;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What follows the question mark of a link's address. */
final class LinkOptions {
    private final Map<String, String> given = new LinkedHashMap<>();
    private final List<String> known = new ArrayList<>();

    LinkOptions(String query) {
        for (String option : query.isEmpty() ? new String[0] : query.split("&")) {
            String[] parts = option.split("=", 2);
            if (parts.length < 2 || given.put(parts[0], parts[1]) != null) {
                throw new IllegalArgumentException("must give each option once, as name=value; was \"" + option + "\"");
            }
        }
    }

    @Nullable
    String text(String name) {
        known.add(name);
        return given.remove(name);
    }

    int number(String name, int smallest, int largest, int fallback) {
        String text = text(name);
        if (text == null) {
            return fallback;
        }
        int value = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
        if (value < smallest || value > largest) {
            throw new IllegalArgumentException(
                    name + " must be a whole number from " + smallest + " to " + largest + "; was \"" + text + "\"");
        }
        return value;
    }

    void rejectUnknown() {
        if (!given.isEmpty()) {
            throw new IllegalArgumentException(
                    "has no option \"" + given.keySet().iterator().next() + "\"; it takes " + String.join(", ", known));
        }
    }
}
