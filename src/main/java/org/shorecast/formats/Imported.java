package org.shorecast.formats;

import java.util.List;
import tools.jackson.databind.JsonNode;

/** What a file holds, as contents for the author to choose from and complete. */
public record Imported(String format, List<Item> items, List<String> warnings) {
    /** @param content lacks only what a file cannot know, such as the kind of notice */
    public record Item(String name, JsonNode content) {}
}
