package org.shorecast.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.shorecast.testing.Answer;
import org.shorecast.testing.Service;
import tools.jackson.databind.JsonNode;

class ExportTest {
    private static final String POINT = """
            {"shape": "point", "center": {"lat": 1, "lon": 2}}""";

    /** Metres in a degree of longitude times those in a degree of latitude, at the equator. */
    private static final double SQUARE_DEGREE_M2 = 111_319.5 * 110_574.3;

    private final Service service = Service.shared();

    @Test
    void aTextThatLooksLikeAFormulaStaysText() throws IOException {
        for (String text : List.of("=1+1", "+1", "-1", "A;=1", "A, -1")) {
            draft(text + " exportformula", POINT);
        }

        Answer file = service.viewer().get("/exports/messages.csv?q=exportformula");

        assertThat(file.header("Content-Disposition")).contains("attachment", "messages.csv");
        assertThat(file.text()).startsWith("\uFEFF");
        List<CSVRecord> rows = CSVParser.parse(
                        file.text().substring(1),
                        CSVFormat.RFC4180.builder().setHeader().get())
                .getRecords();
        assertThat(rows)
                .extracting(row -> row.get("text").replace(" EXPORTFORMULA", ""))
                .containsExactly("A, -1", "A;'=1", "'-1", "'+1", "'=1+1");
        assertThat(rows)
                .allMatch(row ->
                        row.get("state").equals("draft") && row.get("simulated").equals("true"));
    }

    @Test
    void eachShapeIsAFeatureOfItsTrueSizeWoundAnticlockwise() {
        draft("exportshapes", """
                {"shape": "circle", "center": {"lat": 0, "lon": 10}, "radiusM": 1000},
                {"shape": "sector", "center": {"lat": 0, "lon": 11}, "radiusM": 1000, "fromDeg": 315, "toDeg": 45},
                {"shape": "rectangle", "corner": {"lat": 0, "lon": 12}, "eastM": 2000, "northM": 1000, "rotationDeg": 30},
                """ + POINT);

        List<JsonNode> shapes = geometries("exportshapes");

        assertThat(areaM2(shapes.get(0).at("/coordinates/0"))).isCloseTo(Math.PI * 1e6, within(1e4));
        assertThat(areaM2(shapes.get(1).at("/coordinates/0"))).isCloseTo(Math.PI * 1e6 / 4, within(1e4));
        assertThat(areaM2(shapes.get(2).at("/coordinates/0"))).isCloseTo(2e6, within(1e3));
        assertThat(shapes.get(3).toString()).isEqualTo("{\"type\":\"Point\",\"coordinates\":[2.0,1.0]}");
    }

    @Test
    void anAreaAcross180DegreesIsCutThere() {
        draft("exportdateline", """
                {"shape": "circle", "center": {"lat": 0, "lon": 179.999}, "radiusM": 1000}""");

        JsonNode shape = geometries("exportdateline").get(0);

        assertThat(shape.path("type").asString()).isEqualTo("MultiPolygon");
        assertThat(areaM2(shape.at("/coordinates/0/0")) + areaM2(shape.at("/coordinates/1/0")))
                .isCloseTo(Math.PI * 1e6, within(1e4));
    }

    @Test
    void aMessageWithoutAPlaceIsStillExported() {
        service.operator().post("/messages", """
                {"stations": ["training"], "draft": true, "content": {"type": "text", "text": "exportnowhere"}}""").expect(201);

        assertThat(geometries("exportnowhere")).singleElement().matches(JsonNode::isNull);
    }

    @Test
    void aMistypedFilterOrFormatIsRefused() {
        service.viewer().get("/exports/messages.csv?stat=active").expect(400);
        assertThat(service.viewer().get("/exports/messages.xls").status()).isIn(400, 404);
        service.anonymous().get("/exports/messages.csv").expect(401);
    }

    private void draft(String text, String areas) {
        service.operator().post("/messages", """
                {"stations": ["training"], "draft": true,
                 "content": {"type": "area-notice", "notice": 10, "text": "%s", "areas": [%s]}}""".formatted(text, areas)).expect(201);
    }

    private List<JsonNode> geometries(String word) {
        return service.viewer()
                .get("/exports/messages.geojson?q=" + word)
                .ok()
                .path("features")
                .valueStream()
                .map(feature -> feature.path("geometry"))
                .toList();
    }

    /** Negative for a clockwise ring. */
    private static double areaM2(JsonNode ring) {
        Coordinate[] points = ring.valueStream()
                .map(point ->
                        new Coordinate(point.get(0).asDouble(), point.get(1).asDouble()))
                .toArray(Coordinate[]::new);
        return -Area.ofRingSigned(points) * SQUARE_DEGREE_M2;
    }
}
