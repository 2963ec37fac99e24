package org.shorecast.formats;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.catalog.Recurrence;
import org.shorecast.input.Json;
import tools.jackson.databind.node.ObjectNode;

/**
 * What a warning says of an item besides its shape.
 *
 * @param fields of the content, such as its notice, start and end
 * @param doubts they have been reported already
 */
public record Particulars(
        ObjectNode fields,
        @Nullable Recurrence recurrence,
        List<String> doubts,
        List<String> cancels,
        Imported.@Nullable Source source) {
    static Particulars none() {
        return new Particulars(Json.MAPPER.createObjectNode(), null, List.of(), List.of(), null);
    }
}
