package org.shorecast.catalog;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A content as it goes on the air.
 *
 * @param title one short line for lists, such as "Caution: divers down"
 * @param parts in the order of sending
 * @param reception decodes the parts again, which only a preview needs
 * @param maxErrorM how far {@link #asReceived} lies from what was asked
 * @param linkedTo the message whose linkage ID this one borrows for its group 0
 */
public record Compiled(
        String type,
        String title,
        List<Part> parts,
        Supplier<JsonNode> reception,
        double maxErrorM,
        Lifetime lifetime,
        Set<Trait> traits,
        @Nullable String linkedTo) {

    /** The content decoded back from the parts' bits: what a ship gets. */
    public JsonNode asReceived() {
        return reception.get();
    }
}
