package org.shorecast.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shorecast.formats.Imports.positions;
import static org.shorecast.formats.Imports.sample;
import static org.shorecast.formats.Imports.shapes;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorecast.testing.SampleData;

/** Real files from other programs and authorities. The expected shapes were read off the files themselves. */
class SampleFilesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rtz/v1.0-mandatory-only.rtz              | rtz     | route 6     | 34.2586 137.1788 |
            rtz/v1.1-all-optional.rtz                | rtz     | route 6     | 36.4846 140.6297 | point 2 to 3 is a great circle
            rtz/v1.2-default-waypoint.rtz            | rtz     | route 12    | 47.5667 -52.6917 | point 5 to 6 is a great circle
            rtz/v1.2-manufacturer-extensions.rtz     | rtz     | route 6     | 34.2586 137.1788 | point 3 to 4 is a great circle
            rtz/v1.2-with-attachments.rtzp           | rtzp    | route 6     | 34.2586 137.1788 | Not read: myAttachment.txt
            gpx/gpsbabel-humminbird.gpx              | gpx     | route 11    | 46.2503 -93.7131 | Loose waypoints
            gpx/gpx-1.0-cdata.gpx                    | gpx     | route 11, route 3 | 30.7000 -92.4000 |
            gpx/opencpn-bay-of-bothnia.gpx           | gpx     | route 13    | 65.5477 22.2303  |
            gpx/opencpn-beaufort-st-marys.gpx        | gpx     | route 7     | 34.5802 -76.6893 |
            kml/great-south-channel.kml              | kml     | polygon 4   | 41.7400 -69.5600 | great circle
            kml/great-south-channel-bbox.kml         | kml     | polygon 4   | 40.9500 -69.6660 | great circle
            kml/right-whale-sma-southeast.kml        | kml     | polygon 77  | 29.7500 -81.2453 |
            kml/right-whale-sma-southeast.kmz        | kmz     | polygon 77  | 29.7500 -81.2453 |
            geojson/baltic-exercise-area.geojson     | geojson | polygon 4   | 55.3333 20.1333  |
            geojson/key-west-anchorage.geojson       | geojson | polygon 18  | 24.5778 -81.7820 |
            geojson/vesterhav-nord-wind-farm.geojson | geojson | polygon 11  | 56.6640 8.0201   | was closed into an area
            """)
    void aFileGivesItsShape(String file, String format, String shape, String first, String warning) {
        Imported imported = sample(file);
        assertThat(imported.format()).isEqualTo(format);
        assertThat(shapes(imported)).containsExactly(shape.split(", "));
        assertThat(positions(imported, 0)).startsWith(first);
        if (warning == null) {
            assertThat(imported.warnings()).isEmpty();
        } else {
            assertThat(imported.warnings()).anyMatch(text -> text.contains(warning));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rtz/invalid-duplicate-waypoint-id.rtz    | line 11: duplicate waypoint id 11
            geojson/finland-projected-metres.geojson | projected coordinates in metres
            coops/error-predictions.json             | error reply
            coops/water_level.json                   | observations
            coops/currents_predictions.json          | currents only
            """)
    void aFaultyFileIsRefusedForItsRealDefect(String file, String cause) {
        SampleData.path(file);
        assertThatThrownBy(() -> sample(file)).hasMessageContaining(cause);
    }

    @Test
    void chartAreasKeepTheirNamesAndAHoleIsFilled() {
        Imported imported = sample("geojson/miami-restricted-areas.geojson");
        assertThat(shapes(imported)).hasSize(6).allMatch(shape -> shape.startsWith("polygon"));
        assertThat(imported.items().get(0).name()).startsWith("Port of Miami");
        assertThat(imported.warnings()).singleElement().asString().contains("hole was filled");
    }

    @Test
    void navtexAsReceivedGivesEachWarningsShapeAndReportsTheGarbledPosition() {
        Imported imported = sample("navwarn/navtex-baltic-2023.txt");
        assertThat(shapes(imported))
                .containsExactly(
                        "point + point",
                        "circle 463.0" + " + circle 463.0".repeat(7),
                        "circle 1852.0" + " + circle 1852.0".repeat(7),
                        "polygon 5",
                        "point",
                        "polygon 4",
                        "polygon 5");
        assertThat(positions(imported, 0)).containsExactly("54.7367 14.0483", "54.8433 14.0217");
        assertThat(imported.items().get(3).name()).endsWith("082/23");
        assertThat(imported.warnings())
                .filteredOn(text -> text.contains("cannot be read"))
                .singleElement()
                .asString()
                .contains("51-49.7_K");
    }

    @Test
    void aLatitudeMistypedWithEastIsReportedAndItsNeighboursKept() {
        Imported imported = sample("navwarn/baltic-degree-signs.txt");
        assertThat(shapes(imported)).containsExactly("circle 500.0 + circle 500.0 + circle 500.0", "polygon 4");
        assertThat(positions(imported, 1)).startsWith("54.3143 15.7047");
        assertThat(imported.warnings())
                .filteredOn(text -> text.contains("cannot be read"))
                .singleElement()
                .asString()
                .contains("line 8", "28,51E");
    }

    @Test
    void oceanWarningsGiveACircleLinesAndLetteredAreas() {
        Imported imported = sample("navwarn/nga-hydrolant-2023.txt");
        assertThat(shapes(imported))
                .containsExactly("circle 74080.0", "polyline 12", "polygon 4", "polygon 6", "point", "polyline 2");
        assertThat(positions(imported, 0)).containsExactly("46.0000 -6.0000");
        assertThat(positions(imported, 5)).startsWith("-28.6933 16.0017");
        assertThat(imported.warnings()).isEmpty();
    }

    @Test
    void threeWordingsOfOneWarningGiveOnePosition() {
        Imported imported = sample("navwarn/denmark-buoy.txt");
        assertThat(imported.items())
                .hasSize(3)
                .extracting(Imported.Item::content)
                .containsOnly(imported.items().get(0).content());
        assertThat(positions(imported, 0)).containsExactly("56.7000 10.2683");
        assertThat(imported.warnings()).isEmpty();
    }

    @Test
    void noaaPredictionsGiveWindows() {
        // 3.831 m at 01:00, 4.074 at 02:00; 4.096 at 04:00, 3.777 at 05:00.
        Imported hourly = sample("coops/predictions-hourly.json", "requiredLevelM=4", "unit=m", "zone=UTC");
        assertThat(hourly.items().get(0).content().at("/windows/0").toString())
                .isEqualTo("{\"from\":\"2021-01-01T01:42:00Z\",\"to\":\"2021-01-01T04:18:00Z\"}");
        Imported extremes = sample("coops/predictions-hilo.json", "requiredLevelM=0.9", "unit=ft", "zone=UTC");
        assertThat(extremes.items()).isNotEmpty();
        assertThat(extremes.warnings()).anyMatch(text -> text.contains("cosine"));
    }
}
