package org.shorecast.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shorecast.formats.Imports.fixture;
import static org.shorecast.formats.Imports.positions;
import static org.shorecast.formats.Imports.read;
import static org.shorecast.formats.Imports.shapes;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorecast.input.Refusal;
import tools.jackson.databind.JsonNode;

/** One example of each kind of file that release 0.1.0 misread or refused. */
class MisreadFilesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            area-as-points-1.txt | polygon 4 | 36.9500 -76.3300 |
            area-with-berth-1.txt | polygon 4 | 54.6667 12.3333 | berth
            arc-sector-1.txt | sector 7408.0 | 35.9167 14.4833 |
            box-between-1.txt | polygon 4 | 38.1667 -9.5000 |
            circles-as-line-1.txt | circle 555.6 + circle 555.6 + circle 555.6 | 60.0833 27.1667 |
            coast-side-1.txt | polygon 6 | 70.0833 35.8333 | shore
            csv-column-meaning-1.csv | route 4 | 54.5000 10.3000 |
            cyrillic-1.txt | polygon 3 | 69.3333 33.8333 |
            ecdis-route-1.rt3 | route 2 | 54.5083 10.3333 |
            ecdis-route-2.txt | route 2 | 54.5083 10.3333 |
            geojson-radius-1.geojson | circle 500.0 | 54.5000 10.3000 |
            geojson-radius-3.geojson | circle 926.0 | 54.5000 10.3000 |
            jrc-route-1.csv | route 3 | 36.9400 -75.9600 |
            kml-commas-1.kml | polygon 3 | 36.9000 -76.3000 |
            lettered-corners-1.txt | polygon 4 | 69.3333 15.4667 |
            other-datum-1.txt | polygon 3 | 56.4993 3.3318 | ED50 to WGS 84
            points-joined-to-line-1.txt | polyline 3, point + point | 54.5833 13.8167 |
            radius-last-only-1.txt | circle 500.0, circle 500.0, circle 500.0 | 65.1667 6.6667 |
            radius-missed-1.txt | circle 1296.4 | 59.9167 26.0000 |
            radius-missed-3.txt | circle 46300.0 | 57.5000 -8.3333 |
            shapefile-1.zip | polygon 3 | 54.5000 10.3000 |
            """)
    void theShapeIsTheOneMeant(String file, String shapes, String first, String doubt) {
        Imported imported = read(fixture("cases/" + file));

        assertThat(String.join(", ", shapes(imported))).isEqualTo(shapes);
        assertThat(positions(imported, 0)).first().isEqualTo(first);
        List<String> doubts = imported.items().get(0).doubts();
        if (doubt == null) {
            assertThat(doubts).isEmpty();
        } else {
            assertThat(doubts).singleElement().asString().contains(doubt);
            assertThat(imported.warnings()).anyMatch(warning -> warning.contains(doubt));
        }
    }

    @Test
    void aSectorHasItsBearingsAndAnArcBulgesByItsRadius() {
        JsonNode sector =
                read(fixture("cases/arc-sector-1.txt")).items().get(0).content().at("/areas/0");
        assertThat(List.of(sector.path("fromDeg").asInt(), sector.path("toDeg").asInt()))
                .containsExactly(346, 49);

        Imported arc = read(fixture("cases/arc-sector-2.txt"));
        assertThat(shapes(arc)).singleElement().asString().matches("polygon \\d\\d+");
        // Five miles east of 10.5 at this latitude.
        assertThat(arc.items().get(0).content().findValues("lon").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .max()
                        .orElseThrow())
                .isBetween(10.642, 10.646);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DIVING %s. VESSELS ARE TO KEEP A DISTANCE OF AT LEAST 300 METRES. | circle 300.0
            FIRING SECTOR: CENTRE %s, RADIUS 7 NM, BEARINGS 120-190. | sector 12964.0
            FIRING WITHIN A SECTOR 270 TO 030 DEG, 3 MILES FROM %s. | sector 5556.0
            %s ALPHA\\n54-40.0N 010-40.0E BRAVO\\nNOTES:\\nA. RIGS ARE PROTECTED BY A 500 METRE SAFETY ZONE. | circle 500.0, circle 500.0
            """)
    void otherWordingsOfTheSameKinds(String text, String shapes) {
        Imported imported = read(text.translateEscapes().formatted("54-30.0N 010-20.0E"));

        assertThat(String.join(", ", shapes(imported))).isEqualTo(shapes);
        assertThat(imported.warnings()).isEmpty();
    }

    @Test
    void anAreaWithAnUnreadableCornerIsNotOffered() {
        assertThatThrownBy(() -> read(fixture("cases/short-area-offered-1.txt")))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.faults())
                                .anyMatch(fault -> fault.detail().contains("\"69-45.0N 033-05.0\"")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tide-format-1.txt | 2027-01-01T06:55:00Z | gauge zero
            tide-format-2.txt | 2027-01-21T11:54:00Z | cosine
            tide-format-3.json | 2027-01-21T10:00:00Z | Admiralty
            tide-format-4.csv | 2027-01-21T18:51:00Z | cosine
            """)
    void aWindowLiesAroundTheHighWater(String file, Instant highWater, String said) {
        Imported imported = read(fixture("cases/" + file), "requiredLevelM=5");

        JsonNode windows = imported.items().get(0).content().path("windows");
        assertThat(windows).hasSize(1);
        assertThat(Instant.parse(windows.at("/0/from").asString()))
                .isBetween(highWater.minusSeconds(4 * 3600), highWater.minusSeconds(3600));
        assertThat(Instant.parse(windows.at("/0/to").asString()))
                .isBetween(highWater.plusSeconds(3600), highWater.plusSeconds(4 * 3600));
        assertThat(imported.warnings()).anyMatch(warning -> warning.contains(said));
    }

    @Test
    void noWindowSpansALowWaterThatTheTableLacks() {
        assertThatThrownBy(() -> read(fixture("cases/tide-high-waters-only-1.csv"), "requiredLevelM=5"))
                .hasMessageContaining("no low waters");
        assertThatThrownBy(() -> read(
                        "Time (UTC),Height (m)\n2027-01-14 10:01,6.1\n2027-01-14 22:45,5.9\n2027-01-15 11:22,6.5\n2027-01-15 23:52,6.3\n",
                        "requiredLevelM=5"))
                .hasMessageContaining("no low waters");

        Imported oneLacking = read("""
                Time (UTC),Type,Height (m)
                2027-01-14 03:40,LW,1.0
                2027-01-14 10:01,HW,6.1
                2027-01-14 22:45,HW,5.9
                2027-01-15 05:00,LW,1.2
                """, "requiredLevelM=5");
        assertThat(oneLacking.items().get(0).content().findValuesAsString("to"))
                .first()
                .isEqualTo("2027-01-14T10:01:00Z");
        assertThat(oneLacking.warnings()).anyMatch(warning -> warning.contains("no level between"));
    }
}
