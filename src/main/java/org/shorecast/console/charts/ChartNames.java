package org.shorecast.console.charts;

import java.util.Map;
import java.util.Objects;
import org.shorecast.input.Input;
import org.shorecast.input.Json;

/** What the address of an upload says about it. */
final class ChartNames {
    private ChartNames() {}

    /** The query parameters as a document, whose findings already have any fault of the id. */
    static Input of(String id, Map<String, String> parameters) {
        Input query = Input.of(Json.MAPPER.valueToTree(parameters));
        if (!id.matches("[a-z0-9][a-z0-9-]{0,39}")) {
            query.fault("the id is up to 40 lower-case letters, digits and hyphens");
        }
        return query;
    }

    static String nameIn(Input query, String id) {
        return Objects.requireNonNullElse(query.get("name").label(100), id);
    }
}
