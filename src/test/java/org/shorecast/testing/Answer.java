package org.shorecast.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shorecast.input.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** What the service answered. */
public record Answer(int status, java.net.http.HttpHeaders headers, String text) {
    public JsonNode json() {
        return text.isEmpty() ? MissingNode.getInstance() : Json.MAPPER.readTree(text);
    }

    /** The JSON, provided that the status is as expected. */
    public JsonNode expect(int expected) {
        assertThat(status).as(text).isEqualTo(expected);
        return json();
    }

    /** The JSON of any 2xx answer. */
    public JsonNode ok() {
        assertThat(status).as(text).isBetween(200, 299);
        return json();
    }

    /** The items of a list. */
    public List<JsonNode> items() {
        return ok().path("items").valueStream().toList();
    }

    /** The faults of a 422, pointer to detail. */
    public Map<String, String> faults() {
        var faults = new LinkedHashMap<String, String>();
        for (JsonNode fault : expect(422).path("errors")) {
            faults.merge(fault.path("pointer").asString(), fault.path("detail").asString(), (a, b) -> a + "; " + b);
        }
        return faults;
    }

    /** Empty when there is no such header. */
    public String header(String name) {
        return String.join(", ", headers.allValues(name));
    }
}
