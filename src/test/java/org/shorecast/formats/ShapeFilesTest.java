package org.shorecast.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shorecast.formats.Imports.positions;
import static org.shorecast.formats.Imports.read;
import static org.shorecast.formats.Imports.shapes;
import static org.shorecast.formats.Imports.zip;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.shorecast.input.Refusal;

class ShapeFilesTest {
    private static final String KML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <kml xmlns="http://www.opengis.net/kml/2.2"><Folder><Placemark><name>Sund</name><Polygon>
            <outerBoundaryIs><LinearRing><coordinates>
            -5.5,50.5,0 -5.25, 50.5 -5.25,50.5 <!-- 1,2 --> -5.25,50.75 -5.5,50.5
            </coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></Folder></kml>""";
    private static final String RTZ = """
            <route version="1.1" xmlns="http://www.cirm.org/RTZ/1/1"><routeInfo routeName="Out"/><waypoints>
            <defaultWaypoint><leg geometryType="Orthodrome"/></defaultWaypoint>
            <waypoint id="1"><position lat="50" lon="170"/></waypoint>
            <waypoint id="2"><position lat="50" lon="170.1"/></waypoint>
            <waypoint id="3"><position lat="50" lon="-179.9"/></waypoint>
            <waypoint id="4"><position lat="50" lon="-170"/><leg geometryType="Loxodrome"/></waypoint>
            </waypoints></route>""";
    private static final String GPX = """
            <gpx><trk><name>Survey</name>
            <trkseg><trkpt lat="1" lon="2"/><trkpt lat="1" lon="2"/><trkpt lat="1.5" lon="2"/></trkseg>
            <trkseg><trkpt lat="3" lon="2"/><trkpt lat="4" lon="2"/></trkseg></trk></gpx>""";

    /** One triangle, every way. */
    static final List<String> TRIANGLES = List.of(
            KML,
            "{\"coordinates\":[[[-5.5,50.5],[-5.25,50.5],[-5.25,50.75],[-5.5,50.5]]],\"type\":\"Polygon\"}",
            "{\"type\":\"LineString\",\"coordinates\":[[-5.5,50.5,3],[-5.25,50.5,3],[-5.25,50.75,3],[-5.5,50.5,3]]}",
            "POLYGON ((-5.5 50.5, -5.25 50.5, -5.25 50.75, -5.5 50.5))",
            "srid=4326;multipolygon z(((-5.5 50.5 0,-5.25 50.5 0,\n-5.25 50.75 0)))",
            "WKT,name\n\"LINESTRING (-5.5 50.5,-5.25 50.5,-5.25 50.75,-5.5 50.5)\",Sund",
            "lat,lon\n50.5,-5.5\n50.5,-5.25\n50.75,-5.25\n50.5,-5.5",
            "Sund zone;;\n\nCORNER;LONGITUDE;LATITUDE\n1;-5,5;50,5\n;;\n2;-5,25;50,5\n3;-5,25;50,75\n",
            "Area\tLat\tN/S\tLon\tE/W\nSund\t50 30.0\tN\t5 30.0\tW\n\t50 30.0\tN\t5 15.0\tW\n\t50 45.0\tN\t5 15.0\tW",
            "Corner,Latitude (N),Longitude (W)\n1,50.5,5.5\n2,50.5,5.25\n3,50.75,5.25",
            "corner,position\nA,50°30'N 005°30'W\nB,50°30'N 005°15'W\nC,50°45'N 005°15'W",
            "x,y\n-5.5,50.5\n-5.25,50.5\n-5.25,50.75\n-5.5,50.5",
            "50,5;-5,5\n50,5;-5,25\n50,75;-5,25\n50,5;-5,5");

    @ParameterizedTest
    @FieldSource("TRIANGLES")
    void everyFormatAndEncodingGivesTheSameArea(String text) {
        Imported clean = read(text);
        assertThat(shapes(clean)).containsExactly("polygon 3");
        assertThat(positions(clean, 0)).containsExactly("50.5000 -5.5000", "50.5000 -5.2500", "50.7500 -5.2500");
        String windows = "\r\n" + text.replace("\n", "\r\n");
        assertThat(read("\uFEFF" + windows)).isEqualTo(clean);
        assertThat(read("```text\n" + text + "\n```\n")).isEqualTo(clean);
        assertThat(read(windows.getBytes(StandardCharsets.UTF_16LE))).isEqualTo(clean);
    }

    @Property(tries = 1500, seed = "11")
    void aDamagedFileIsReadOrRefusedButNeverCrashes(
            @ForAll @IntRange(max = 15) int which,
            @ForAll @IntRange(max = 999) int where,
            @ForAll @IntRange(max = 20) int how) {
        String text = which < TRIANGLES.size()
                ? TRIANGLES.get(which)
                : List.of(RTZ, GPX, KML).get(which - TRIANGLES.size());
        int at = where * text.length() / 1000;
        String damage = "\"<>&,;()[]{}9e- \n\0é.";
        String damaged =
                text.substring(0, at) + (how == damage.length() ? "" : damage.charAt(how) + text.substring(at + 1));
        try {
            assertThat(read(damaged).items()).isNotEmpty();
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).doesNotContain("Exception");
        }
    }

    @Test
    void aDeclaredCodePageIsBelieved() {
        String polish = KML.replace("UTF-8", "ISO-8859-2").replace("Sund", "Łeba");
        Imported imported = read(polish.getBytes(Charset.forName("ISO-8859-2")));
        assertThat(imported.items().get(0).name()).isEqualTo("Łeba");
        assertThat(imported.warnings()).isEmpty();
    }

    @Test
    void aZipIsReadLikeTheFileInIt() {
        Imported kmz = read(zip(Map.of("doc.kml", KML, "files/icon.png", "x", "__MACOSX/._doc.kml", "x")));
        assertThat(kmz).isEqualTo(new Imported("kmz", read(KML).items(), List.of()));
        assertThat(read(zip(Map.of("out.RTZ", RTZ))).format()).isEqualTo("rtzp");
    }

    @Test
    void onlyAGreatCircleLegThatStraysIsWarnedOf() {
        // Over 10 degrees of longitude at 50 N the vertex is at atan(tan 50 / cos 5) = 50.1075, or 6.5 NM north.
        assertThat(read(RTZ).warnings()).singleElement().asString().contains("point 2 to 3", "rhumb line", "6.5 NM");
    }

    @Test
    void eachSegmentOfATrackIsARoute() {
        Imported imported = read(GPX);
        assertThat(shapes(imported)).containsExactly("route 2", "route 2");
        assertThat(imported.items().get(1).name()).isEqualTo("Survey (2 of 2)");
    }

    @Test
    void aMultiGeometryIsOneItemAndItsHolesAreFilled() {
        Imported imported = read("GEOMETRYCOLLECTION (POINT (1 1), LINESTRING (1 1, 2 2),"
                + " POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 6 1, 6 2, 5 1)))\nMULTIPOINT (1 1, 2 2)");
        assertThat(shapes(imported)).containsExactly("point + polyline 2 + polygon 3", "point + point");
        assertThat(imported.warnings()).singleElement().asString().contains("hole was filled");
    }

    @Test
    void anOpenListIsARouteUnlessTheAuthorSaysOtherwise() {
        String table = "name,lat,lon\nA,1,2\nB,1,3\nC,2,3";
        assertThat(shapes(read(table))).containsExactly("route 3");
        assertThat(read(table).warnings()).singleElement().asString().contains("as=area");
        assertThat(shapes(read(table, "as=area"))).containsExactly("polygon 3");
        assertThat(shapes(read("LINESTRING (1 1, 2 2)", "as=route"))).containsExactly("route 2");
    }

    @Test
    void aTableMayHoldSeveralShapesOrCircles() {
        assertThat(shapes(read("name,lat,lon\nIn,1,2\nIn,1,3\nOut,2,3\nOut,2,4")))
                .containsExactly("route 2", "route 2");
        assertThat(shapes(read("name,lat,lon,Radius (NM)\nRig,1,2,0.5"))).containsExactly("circle 926.0");
    }

    @Test
    void doubtfulCoordinatesAreWarnedOf() {
        assertThat(read("POINT (36.9 -76.3)").warnings())
                .singleElement()
                .asString()
                .contains("may be swapped");
        assertThat(positions(read("POINT (36.9 -76.3)", "axes=lat-lon"), 0)).containsExactly("36.9000 -76.3000");
        assertThat(read("36.9,10.3\n37.0,10.4").warnings())
                .singleElement()
                .asString()
                .contains("axes=lon-lat");
        assertThat(read("POLYGON ((0 0, 1 1, 1 0, 0 1))").warnings())
                .singleElement()
                .asString()
                .contains("crosses");
        assertThat(positions(read("POINT (181 5)"), 0)).containsExactly("5.0000 -179.0000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            POINT (500000 6100000)                                              | projected coordinates
            easting,northing\\n500000,6100000                                    | line 2: 500000 and 6100000 are not degrees
            SRID=32632;POINT (5 6)                                              | SRID 32632
            {"type":"Point","coordinates":[5,6],"crs":{"properties":{"name":"EPSG:4230"}}} | EPSG:4230
            {"type":"Point","coordinates":[35.1,139.7]}                         | may be swapped
            lat,lon\\n139.7,35.1                                                 | may be swapped
            lat,lon\\n1,2\\n3,                                                    | line 3: the longitude is missing
            lat,lon\\n54-30.0E,010-20.0E                                         | line 2
            lat,lon,radius\\n1,2,3                                               | has no unit
            {"type":"Polygon","coordinates":[[1,2],[3,4]]}                      | at /coordinates/0/0: must be a position
            {"type":"Point",\\n"coordinates":[1,                                 | line 2: the JSON is broken
            {"type":"FeatureCollection","features":[]}                          | holds no area
            {"hello":1}                                                         | not GeoJSON
            POLYGON ((0 0, 1 1                                                  | cut short
            <gpx><rte>\\n<rtept lat="x" lon="1"/></rte></gpx>                    | line 2: <rtept> needs a number as lat
            <gpx>\\n<rte>                                                        | line 2: the XML is broken
            <gpx/><gpx/>                                                        | the XML is broken
            <svg/>                                                              | root element is <svg>
            <!DOCTYPE kml [<!ENTITY e "x">]><kml>&e;</kml>                      | DOCTYPE
            Our zone:\\nPOINT (10.1234 54.1234)                                  | remove what stands before
            Dear all, nothing to report.                                        | no usable position
            ` `                                                                 | empty
            """)
    void aFaultIsNamed(String text, String cause) {
        assertThatThrownBy(() -> read(text.replace("\\n", "\n")))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aBrokenDocumentIsNotExplainedByTheParsersSettings() {
        assertThatThrownBy(() -> read("{\"type\":\"Point\",\"coordinates\":[NaN,1]}"))
                .hasMessageEndingWith("Non-standard token 'NaN'");
    }

    @Test
    void limitsAreKept() {
        assertThatThrownBy(() -> read(new byte[Importer.MAX_BYTES + 1])).hasMessageContaining("20 MB");
        assertThatThrownBy(() -> read(zip(Map.of("doc.kml", " ".repeat(51 << 20)))))
                .hasMessageContaining("50 MB");
        assertThatThrownBy(() -> read(Arrays.copyOf(zip(Map.of("doc.kml", KML)), 80)))
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> read("<kml>" + "<Folder>".repeat(9999))).hasMessageContaining("nested");
        assertThatThrownBy(() -> read("[".repeat(9999))).hasMessageContaining("nested");
        assertThatThrownBy(() -> read("GEOMETRYCOLLECTION (".repeat(9999))).hasMessageContaining("nested");
        assertThatThrownBy(() -> read(KML.replace("-5.5,50.5,0", "1,1 ".repeat(200_001))))
                .hasMessageContaining("more than 200000 positions");
    }
}
