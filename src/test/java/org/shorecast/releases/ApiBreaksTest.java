package org.shorecast.releases;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ApiBreaksTest {
    private final JsonNode before = Release.read(Path.of("docs", "openapi.json"));
    private final JsonNode after = before.deepCopy();

    @Test
    void additionsBreakNothing() {
        after.withObject("/paths").putObject("/api/v1/new");
        after.withObject("/components/schemas/MessageView/properties").putObject("colour");

        assertThat(ApiBreaks.between(before, after)).isEmpty();
    }

    @Test
    void aLostRouteOrMemberAndANewDemandAreBreaks() {
        after.withObject("/paths").remove("/api/v1/preview");
        after.withObject("/components/schemas/MessageView/properties").remove("linkageId");
        after.withArray("/components/schemas/MessageBody/required").add("edition");

        assertThat(ApiBreaks.between(before, after))
                .satisfiesExactlyInAnyOrder(
                        found -> assertThat(found).isEqualTo("post /api/v1/preview is gone"),
                        found -> assertThat(found).endsWith("/linkageId is gone"),
                        found -> assertThat(found).endsWith("now requires edition"));
    }
}
