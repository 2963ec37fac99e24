package org.shorecast.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.formats.Imports.positions;
import static org.shorecast.formats.Imports.read;
import static org.shorecast.formats.Imports.shapes;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The column of a table that says which shape a row belongs to. */
class ShapeNamesTest {
    private static final String FIVE_ROWS = """
            %s,Lat,Lon
            %s,54.51,10.25
            %s,54.53,10.31
            %s,54.49,10.34
            %s,54.45,10.30
            %s,54.46,10.26
            """;

    @ParameterizedTest
    @ValueSource(strings = {"OUTER BAY", "Outer Bay.", "Outer-Bay", "Öuter Bay", "Ｏuter Bay", "Outer Bya", "OuterBay"})
    void aShapeThatLosesARowToAnotherSpellingNeedsALook(String odd) {
        String usual = "Outer Bay";
        for (String heading : new String[] {"Area", "Route"}) {
            for (int row = 1; row <= 5; row++) {
                Object[] cells = {heading, usual, usual, usual, usual, usual};
                cells[row] = odd;

                assertThat(read(FIVE_ROWS.formatted(cells)).items())
                        .hasSize(2)
                        .allSatisfy(item -> assertThat(item.doubts()).anyMatch(doubt -> doubt.contains("one name")));
            }
        }
    }

    @Test
    void numberedShapesAndAPointWithAnotherNameDoNot() {
        Imported numbered = read(FIVE_ROWS.formatted("Route", "Leg 1", "Leg 1", "Leg 1", "Leg 2", "Leg 2"));
        Imported withAPoint = read(FIVE_ROWS.formatted("Area", "Bay", "Bay", "Bay", "Bay", "Wreck"));

        assertThat(numbered.items()).hasSize(2).allMatch(item -> item.doubts().isEmpty());
        assertThat(withAPoint.items()).hasSize(2).allMatch(item -> item.doubts().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Lat,Lon,Area|%s,%s,West",
                "Lat,Area,Lon,Name|%s,South,%s,West",
                "Zone name,Lat,Lon|S,%s,%s",
            })
    void aShapeThatIsNamedAfterAHemisphereStaysInItsOwn(String table) {
        String row = table.split("\\|")[1] + "\n";
        Imported imported = read(table.split("\\|")[0] + "\n"
                + row.formatted("54.51", "10.25")
                + row.formatted("54.53", "10.31")
                + row.formatted("54.49", "10.34"));

        assertThat(shapes(imported)).containsExactly("polygon 3");
        assertThat(positions(imported, 0)).startsWith("54.5100 10.2500");
    }
}
