package org.shorecast.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shorecast.formats.Imports.fixture;
import static org.shorecast.formats.Imports.positions;
import static org.shorecast.formats.Imports.read;
import static org.shorecast.formats.Imports.shapes;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.input.Refusal;
import tools.jackson.databind.JsonNode;

/** Shapefiles, workbooks, grids and datums. The files under ports/ were written by GDAL and by openpyxl. */
class PortFilesTest {
    /** The degrees are those of PROJ 9.1.1. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            EPSG:25832, 454668, 6039400, 54.500183, 8.300008, 1 m
            UTM 56S, 338000, 6252000, -33.859884, 151.248737, 1 m
            EPSG:27700, 449430, 100370, 50.800789, -1.299947, EPSG:1314
            EPSG:28992, 63000, 444000, 51.976779, 4.048142, Amersfoort
            EPSG:2284, 12126000, 3494000, 36.898238, -76.300586, 4 m
            EPSG:31467, 3454730, 6041400, 54.500411, 8.300183, DHDN
            EPSG:3067, 383000, 6664000, 60.096314, 24.896031, 1 m
            """)
    void aGridIsConvertedAndTheTransformationNamed(
            String crs, int east, int north, double lat, double lon, String said) {
        Imported imported = read("Name,Easting,Northing\nA," + east + "," + north + "\n", "crs=" + crs);

        JsonNode centre = imported.items().get(0).content().at("/areas/0/center");
        assertThat(Rhumb.distanceM(
                        new Position(
                                centre.path("lat").asDouble(),
                                centre.path("lon").asDouble()),
                        new Position(lat, lon)))
                .isLessThan(3);
        assertThat(imported.warnings())
                .anyMatch(warning -> warning.contains(said) && warning.contains("good to about"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Name,Easting,Northing\\nA,454668,6039400 | name their system
            AREA 54-30.0N 010-20.0E, 54-40.0N 010-20.0E, 54-40.0N 010-30.0E (TOKYO DATUM) | outside the area in which Tokyo
            SRID=999999;POINT(454668 6039400) | 999999
            """)
    void whatCannotBeConvertedIsRefused(String file, String cause) {
        assertThatThrownBy(() -> read(file.translateEscapes()))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            solent-british-grid.zip, Solent, polyline 2, 50.8000 -1.3000
            norfolk-state-plane-feet.zip, Solent, polyline 2, 36.9000 -76.3000
            anchorage-ed50-utm.zip, Ankerplatz Süd, polygon 3, 54.5000 8.3000
            route.xlsx, Item 1, route 2, 54.5000 10.3000
            """)
    void filesFromOtherPrograms(String file, String name, String shape, String first) {
        Imported imported = read(fixture("ports/" + file));

        assertThat(imported.items()).extracting(Imported.Item::name).containsExactly(name);
        assertThat(shapes(imported)).containsExactly(shape);
        assertThat(positions(imported, 0)).first().isEqualTo(first);
    }

    @Test
    void aTideTableGivesTheSameWindowsAsAWorkbookWithUnitsInARowOrWithSerialDates() {
        String plain =
                "Time (UTC),Height (m)\n2027-01-14 03:37,1.2\n2027-01-14 09:50,6.1\n2027-01-14 16:02,1.1\n2027-01-14 22:14,6.0\n";
        String units = "Date,Time,Height\n,UTC,m\n14/01/2027,0337,1.2\n,0950,6.1\n,1602,1.1\n,2214,6.0\n";
        String serial =
                "Time (UTC),Height (m)\n46401.150694,1.2\n46401.409722,6.1\n46401.668056,1.1\n46401.926389,6.0\n";

        List<Imported.Item> meant = read(plain, "requiredLevelM=5").items();
        assertThat(meant.get(0).content().path("windows")).hasSize(2);
        assertThat(read(units, "requiredLevelM=5").items()).isEqualTo(meant);
        assertThat(read(plain.replace(" (m)", "").replaceAll("(?<=\\d)\n", "m\n"), "requiredLevelM=5")
                        .items())
                .isEqualTo(meant);
        assertThat(read(serial, "requiredLevelM=5").items()).isEqualTo(meant);
        assertThat(read(fixture("ports/tides.xlsx"), "requiredLevelM=5").items())
                .isEqualTo(meant);
        assertThat(read(serial.replaceAll("(\\.\\d\\d)\\d{4}", "$1"), "requiredLevelM=5")
                        .items()
                        .get(0)
                        .doubts())
                .anyMatch(doubt -> doubt.contains("few decimals"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Name,Lat deg,Lat min,N/S,Lon deg,Lon min,E/W\\nA,36,56.4,N,75,57.6,W\\nB,36,58.9,N,76,6.3,W
            Name,Lat,NS,Lon,EW\\nA,36.94,N,75.96,W\\nB,36.98167,N,76.105,W
            Name,Lat,Min,Sec,Lon,Min,Sec\\nA,36,56,24,-75,57,36\\nB,36,58,54,-76,6,18
            Name,Lat,Lon\\nA,3656.400N,07557.600W\\nB,3658.900N,07606.300W
            """)
    void degreesMinutesAndLettersInAnyColumns(String sheet) {
        Imported imported = read(sheet.translateEscapes());

        assertThat(positions(imported, 0)).containsExactly("36.9400 -75.9600", "36.9817 -76.1050");
        assertThat(imported.items().get(0).doubts()).isEmpty();
    }

    @Test
    void aRouteOfWholeDegreesAndAColumnThatMayBeARadiusNeedALook() {
        assertThat(read("WP,Lat,Lon\n1,36,75\n2,37,76\n").items().get(0).doubts())
                .anyMatch(doubt -> doubt.contains("whole degrees"));
        assertThat(read("Name,Lat,Lon,Buffer\nA,36.9,-75.9,500\n")
                        .items()
                        .get(0)
                        .doubts())
                .anyMatch(doubt -> doubt.contains("\"Buffer\""));
    }

    @Test
    void numbersWrittenAsTextInGeoJson() {
        Imported imported = read("""
                {"type": "Feature", "properties": {"radius": "0.5 NM"}, "geometry": {"type": "Point", "coordinates": ["10.3", "54.5"]}}
                """);

        assertThat(shapes(imported)).containsExactly("circle 926.0");
        assertThat(positions(imported, 0)).containsExactly("54.5000 10.3000");
    }

    @Test
    void aWorkbookThatUnpacksToFarMoreThanItsSizeIsRefused() throws IOException {
        String row = "<row><c t=\"inlineStr\"><is><t>" + "x".repeat(1000) + "</t></is></c></row>";
        String farApart = "<row r=\"1048576\"><c r=\"XFD1048576\"><v>1</v></c></row>";
        String entities = "<!DOCTYPE worksheet [<!ENTITY a \"aaaaaaaaaa\"><!ENTITY b \"&a;&a;&a;&a;&a;&a;\">]>";

        for (String sheet :
                List.of(sheet(row.repeat(60_000)), sheet(farApart), entities + sheet(row.replace("xx", "&b;")))) {
            byte[] workbook =
                    withEntry("ports/route.xlsx", "xl/worksheets/sheet1.xml", sheet.getBytes(StandardCharsets.UTF_8));
            assertThatThrownBy(() -> read(workbook)).isInstanceOf(Refusal.class);
        }
    }

    @Test
    void aDamagedShapefileOrWorkbookIsReadOrRefusedButNeverCrashes() throws IOException {
        var random = new Random(13);
        int refused = 0;
        for (int i = 0; i < 900; i++) {
            String file = i % 6 == 0 ? "ports/route.xlsx" : "ports/anchorage-ed50-utm.zip";
            List<Map.Entry<String, byte[]>> entries =
                    List.copyOf(entriesOf(file).entrySet());
            Map.Entry<String, byte[]> entry = entries.get(random.nextInt(entries.size()));
            byte[] bytes = entry.getValue();
            bytes[random.nextInt(bytes.length)] = (byte) (random.nextBoolean() ? 0x7F : random.nextInt(256));
            try {
                read(withEntry(
                        file, entry.getKey(), i % 5 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes));
            } catch (Refusal expected) {
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 800);
    }

    private static String sheet(String rows) {
        return "<worksheet xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"><sheetData>" + rows
                + "</sheetData></worksheet>";
    }

    private static Map<String, byte[]> entriesOf(String fixture) throws IOException {
        var entries = new LinkedHashMap<String, byte[]>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(fixture(fixture)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        return entries;
    }

    private static byte[] withEntry(String fixture, String name, byte[] content) throws IOException {
        Map<String, byte[]> entries = entriesOf(fixture);
        entries.put(name, content);
        return Imports.zipBytes(entries);
    }
}
