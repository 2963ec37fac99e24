package org.shorecast.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shorecast.input.Json;
import org.shorecast.testing.Service;
import tools.jackson.databind.JsonNode;

class OpenApiTest {
    private static final Path COMMITTED = Path.of("docs", "openapi.json");

    private final JsonNode document =
            Service.shared().viewer().get("/openapi.json").ok();

    @Test
    void everyRouteThatTheCopyInDocsPromisesIsStillServed() throws IOException {
        if (Boolean.getBoolean("openapi.write")) {
            Files.writeString(COMMITTED, document.toPrettyString().replace("\r\n", "\n") + "\n");
        }
        assertThat(routes(document)).containsAll(routes(Json.MAPPER.readTree(COMMITTED)));
    }

    private static List<String> routes(JsonNode document) {
        return document.path("paths")
                .propertyStream()
                .flatMap(path -> path.getValue().propertyNames().stream().map(method -> method + " " + path.getKey()))
                .toList();
    }

    @Test
    void aPropertyIsRequiredUnlessItMayBeLeftOut() {
        JsonNode alarm = document.at("/components/schemas/Alarm");

        assertThat(alarm.path("required").valueStream().map(JsonNode::asString))
                .containsExactlyInAnyOrder("id", "kind", "subject", "text", "raisedAt");
        assertThat(alarm.at("/properties/clearedAt/type").asString()).isEqualTo("string");
        assertThat(document.at("/components/schemas/PageAlarm/properties/next/type")
                        .toString())
                .contains("string", "null");
    }

    @Test
    void bodiesChoicesAndPagingAreDescribed() {
        assertThat(document.path("paths")
                        .path("/api/v1/api-keys")
                        .at("/post/requestBody/content/application~1json/schema/$ref")
                        .asString())
                .endsWith("/ApiKeyRequest");
        assertThat(document.at("/components/schemas/ApiKeyRequest/properties/role/enum")
                        .toString())
                .isEqualTo("[\"viewer\",\"operator\",\"admin\"]");
        assertThat(document.path("paths")
                        .path("/api/v1/alarms")
                        .at("/get/parameters")
                        .findValuesAsString("name"))
                .containsExactly("all", "limit", "cursor");
    }

    @Test
    void everyReferenceLeadsToASchema() {
        assertThat(document.findValuesAsString("$ref"))
                .isNotEmpty()
                .allMatch(ref -> document.at(ref.substring(1)).isObject());
    }
}
