package org.shorecast.zones;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class ZoneApiTest extends InAZone {
    @Test
    void aZoneThatWasReadCanBePutBackUnchanged() {
        JsonNode made = put(
                        "when",
                        Map.of("shipTypes", List.of("tanker", 52), "enteringWithin", "PT2M"),
                        "except",
                        List.of(SHIP))
                .expect(201);

        assertThat(shore.service()
                        .admin()
                        .put("/zones/" + zone, made.toString())
                        .expect(200))
                .isEqualTo(made);
        assertThat(made.path("again").asString()).isEqualTo("PT1H");
        assertThat(made.at("/when/shipTypes").toString()).isEqualTo("[\"tanker\",52]");
    }

    @Test
    void onlyAnAdminMakesAZoneSendByItself() {
        assertThat(shore.api().put("/zones/" + zone, body()).status()).isEqualTo(403);
        assertThat(shore.api().put("/zones/" + zone, body("mode", "propose")).status())
                .isEqualTo(201);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("text", "LANGSAM FAHREN \u2603", "/text"),
                Arguments.of("text", "X".repeat(200), "/text"),
                Arguments.of("areas", List.of(), "/areas"),
                Arguments.of(
                        "areas", List.of(Map.of("shape", "polyline", "points", List.of("1 1", "1.1 1"))), "/areas"),
                Arguments.of("message", UUID.randomUUID().toString(), "/message"),
                Arguments.of("stations", List.of("nowhere"), "/stations/0"),
                Arguments.of("stations", List.of(), "/stations"),
                Arguments.of("when", Map.of("fasterThanKn", 5, "slowerThanKn", 4), "/when/slowerThanKn"),
                Arguments.of("when", Map.of("fasterThan", 5), "/when/fasterThan"),
                Arguments.of("when", Map.of("shipTypes", List.of("boat")), "/when/shipTypes/0"),
                Arguments.of("except", List.of("pilot"), "/except/0"),
                Arguments.of("again", "PT1S", "/again"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsRefusedAtItsField(String field, Object value, String pointer) {
        assertThat(put(field, value).expect(422).findValuesAsString("pointer")).contains(pointer);
    }

    @Test
    void eventsOutliveTheirZoneAndAreFilteredAndExported() {
        put("name", "=Cable").ok();
        Sailing ship = speeding().reports(3);
        assertThat(shore.service()
                        .admin()
                        .delete("/stations/" + radio.id() + "?force=true")
                        .status())
                .isEqualTo(409);
        shore.api().delete("/zones/" + zone).expect(204);

        assertThat(shore.api().all("/zone-events?status=proposed,awaiting-approval&zone=" + zone))
                .isEmpty();
        assertThat(shore.api().all("/zone-events?zone=" + zone + "&from=" + shore.now()))
                .isEmpty();
        assertThat(shore.api()
                        .get("/exports/zone-events.csv?zone=" + zone)
                        .text()
                        .lines())
                .hasSize(2)
                .last()
                .asString()
                .contains("\"'=Cable\"", "\"" + ship.mmsi + "\"", "\"36.95\"", "\"acknowledged\"");
    }
}
