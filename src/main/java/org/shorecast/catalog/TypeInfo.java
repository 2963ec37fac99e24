package org.shorecast.catalog;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/**
 * A message type as a client needs to know it.
 *
 * @param editions the default first
 * @param addressing "broadcast", "addressed" or "either", in the default edition; each schema has its own as
 *     {@code x-addressing}
 * @param sentBy "shore" or "ship"
 * @param schema the JSON Schema of a content in the default edition
 * @param schemas the same for every edition
 */
public record TypeInfo(
        String type,
        String title,
        String description,
        List<String> editions,
        String addressing,
        String sentBy,
        boolean adminOnly,
        Duration defaultEvery,
        JsonNode schema,
        Map<String, JsonNode> schemas) {}
