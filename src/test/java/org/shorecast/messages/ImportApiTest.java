package org.shorecast.messages;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorecast.formats.Imports;
import org.shorecast.testing.Client;
import org.shorecast.testing.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ImportApiTest {
    /** With what a form parser would mangle. */
    private static final String TABLE = "Area,lat,lon\nA+B=100%&c,50.5,+5.5\n,50.5,+5.6\n,50.6,+5.6\n";

    private final Client admin = Service.shared().admin();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/x-www-form-urlencoded",
                "application/json",
                "text/csv; charset=latin1",
                "*/*",
                "multipart/form-data"
            })
    void theContentTypeMakesNoDifference(String type) {
        JsonNode answer = admin.with("Content-Type", type)
                .post("/imports?axes=lon-lat", TABLE)
                .expect(200);
        assertThat(answer.propertyNames()).containsExactly("format", "items", "warnings");
        assertThat(answer.at("/items/0/name").asString()).isEqualTo("A+B=100%&c");
        assertThat(answer.at("/items/0/content/areas/0/points/2").toString()).isEqualTo("{\"lat\":50.6,\"lon\":5.6}");
    }

    @Test
    void aFormUploadIsUnwrapped() {
        String part = "--cut\r\nContent-Disposition: form-data; name=\"file\"\r\n\r\n" + TABLE + "\r\n";
        Client form = admin.with("Content-Type", "multipart/form-data; boundary=cut");
        assertThat(form.post("/imports", part + "--cut--\r\n").ok())
                .isEqualTo(admin.post("/imports", TABLE).ok());
        assertThat(form.post("/imports", part + part + "--cut--\r\n").faults().get(""))
                .contains("one file");
    }

    @Test
    void faultyOptionsAreNamed() {
        assertThat(admin.post("/imports?as=blob&zome=UTC", TABLE).faults()).containsOnlyKeys("/as", "/zome");
        assertThat(admin.post("/imports").faults()).containsEntry("", "the file is empty");
    }

    @Test
    void proposedWindowsCanBePostedAsTheyAre() {
        String day = LocalDate.now(ZoneOffset.UTC).plusDays(3).toString();
        String table = "time,level_m\n%1$s 10:00,1\n%1$s 11:00,3\n%1$s 12:00,1".formatted(day);
        JsonNode content = admin.post("/imports?requiredLevelM=2&zone=+01:00&position=50.5,-5.5", table)
                .ok()
                .at("/items/0/content");
        JsonNode preview = admin.post(
                        "/preview",
                        Map.of("stations", List.of("training"), "destination", "366123456", "content", content))
                .ok();
        assertThat(preview.at("/asReceived/windows/0/from").asString()).isEqualTo(day + "T09:30:00Z");
    }

    @Test
    void anOutlineOfAHundredThousandCornersCanBeFittedOnceItsKindIsAdded() {
        String wkt = IntStream.range(0, 100_000)
                .mapToDouble(i -> 2 * Math.PI * i / 100_000)
                .mapToObj(angle -> (-170 + Math.sin(angle) / 7) + " " + (-50 + Math.cos(angle) / 23))
                .collect(Collectors.joining(",", "POLYGON ((", "))"));
        var content = (ObjectNode) admin.post("/imports", Imports.zip(Map.of("zone.wkt", wkt)))
                .ok()
                .at("/items/0/content");
        JsonNode preview = admin.post("/preview", request("simplify", content.put("notice", 35)))
                .ok();
        assertThat(preview.at("/asReceived/areas/0/points")).hasSize(17);
    }

    @Test
    void thePartsOfASplitRouteHaveTheirOwnIdsAndAreCancelledAsOne() {
        String table = IntStream.range(0, 20)
                .mapToObj(i -> i + ",50." + (10 + i) + ",5." + (1 + i % 2))
                .collect(Collectors.joining("\n", "wp,lat,lon\n", ""));
        var content = (ObjectNode) admin.post("/imports", table).ok().at("/items/0/content");
        content.put("routeType", "recommended");
        assertThat(admin.post("/messages", request("exact", content))
                        .expect(422)
                        .path("waysOut")
                        .findValuesAsString("fit"))
                .containsExactly("simplify", "split");
        JsonNode message = admin.post("/messages", request("split", content)).expect(201);
        assertThat(message.path("parts").findValues("linkageId")).hasSize(3).doesNotHaveDuplicates();
        assertThat(admin.post("/messages/" + message.path("id").asString() + "/cancel")
                        .ok()
                        .path("state")
                        .asString())
                .startsWith("cancel");
    }

    private static Map<String, Object> request(String fit, JsonNode content) {
        return Map.of("stations", List.of("training"), "fit", fit, "content", content);
    }
}
