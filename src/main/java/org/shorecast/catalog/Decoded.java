package org.shorecast.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.layout.Decoding.Oddity;
import tools.jackson.databind.node.ObjectNode;

/**
 * What a message says.
 *
 * @param content as it would be posted; a cancellation has {@code "cancelled": true}
 * @param linkageId null where the layout has none, or it is 0
 * @param oddities bits that the content does not reflect
 * @param ambiguous another edition's layout fits these bits as well
 */
public record Decoded(
        String edition, ObjectNode content, @Nullable Integer linkageId, List<Oddity> oddities, boolean ambiguous) {

    public String type() {
        return content.path("type").asString();
    }
}
