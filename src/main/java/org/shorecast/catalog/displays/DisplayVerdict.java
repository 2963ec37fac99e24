package org.shorecast.catalog.displays;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * What one receiver shows of a message.
 *
 * @param version of the receiver, on which that was seen
 * @param remedy a change to the request that helps
 * @param drawn in a preview: the {@code areas} that it puts on its chart
 */
public record DisplayVerdict(
        String display,
        String version,
        Shows shows,
        String detail,
        @Nullable Remedy remedy,
        @Nullable JsonNode drawn) {

    /** From the best to the worst. */
    public enum Shows {
        RIGHT,
        PARTLY,
        NOTHING,
        WRONG
    }

    /** @param set members of the request, and the values to give them */
    public record Remedy(String title, Map<String, String> set) {}
}
