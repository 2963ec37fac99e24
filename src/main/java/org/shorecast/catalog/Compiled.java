package org.shorecast.catalog;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A content as it goes on the air.
 *
 * @param title one short line for lists, such as "Caution: divers down"
 * @param parts in the order of sending
 * @param asReceived the content decoded back from the parts' bits
 * @param maxErrorM how far that lies from what was asked
 * @param linkedTo the message whose linkage ID this one borrows for its group 0
 */
public record Compiled(
        String type,
        String title,
        List<Part> parts,
        JsonNode asReceived,
        double maxErrorM,
        Lifetime lifetime,
        Set<Trait> traits,
        @Nullable String linkedTo) {}
