package org.shorecast.catalog.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.catalog.fit.Requests.ENTRY_PROHIBITED;
import static org.shorecast.catalog.fit.Requests.around;
import static org.shorecast.catalog.fit.Requests.compile;
import static org.shorecast.catalog.fit.Requests.notice;
import static org.shorecast.catalog.fit.Requests.polygon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorecast.catalog.Compiled;
import org.shorecast.catalog.Part;
import org.shorecast.geo.Position;
import org.shorecast.geo.Shape;
import org.shorecast.geo.Shapes;
import org.shorecast.input.Input;
import org.shorecast.input.Json;
import org.shorecast.input.Refusal;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What portable drawing sends for everyday shapes, and what that costs. */
class PortableCostTest {
    private static final Position HERE = new Position(60, 5);
    private static final Map<String, Object> CIRCLE = Map.of("shape", "circle", "center", HERE, "radiusM", 1500);

    @ParameterizedTest
    @CsvSource({"5, 2", "6, 3", "8, 3", "9, 3 2", "11, 3 2", "14, 3 3", "20, 3 3 3"})
    void aPolygonTakesTheFewestPartsAndSlots(int corners, String slots) {
        assertThat(slots(compile(portable(ring(corners))))).isEqualTo(slots);
    }

    @Test
    void aCircleGoesWithItsSectorInTheSameTwoSlotsExceptNearTheEquator() {
        Compiled north = compile(portable(CIRCLE));
        Object[] tropical = IntStream.range(0, 5)
                .mapToObj(i -> Map.of("shape", "circle", "center", new Position(1.2, 103 + i), "radiusM", 500))
                .toArray();

        assertThat(Shapes.in(north.asReceived()))
                .containsExactly(new Shape.Circle(HERE, 1500), new Shape.Sector(HERE, 1500, 0, 359));
        assertThat(slots(north)).isEqualTo("2");
        assertThat(slots(compile(portable(tropical)))).isEqualTo("3");
    }

    @ParameterizedTest
    @CsvSource({"315, 45, 315-359 0-45", "270, 0, 270-359", "270, 360, 270-359", "359, 10, 0-10", "10, 80, 10-80"})
    void aSectorIsCutAtNorth(int from, int to, String sent) {
        Compiled compiled = compile(
                portable(Map.of("shape", "sector", "center", HERE, "radiusM", 1000, "fromDeg", from, "toDeg", to)));

        assertThat(compiled.asReceived()
                        .path("areas")
                        .valueStream()
                        .map(sector -> sector.path("fromDeg") + "-" + sector.path("toDeg")))
                .containsExactly(sent.split(" "));
        assertThat(compiled.maxErrorM() > 5)
                .as("the open degree counts as error")
                .isEqualTo(from > 80);
    }

    @Test
    void pointsBecomeSmallCirclesThatShareAPart() {
        Map<String, Object> point = Map.of("shape", "point", "center", HERE);
        ObjectNode request = portable(point, CIRCLE, point);

        assertThat(Shapes.in(compile(request).asReceived()))
                .startsWith(new Shape.Circle(HERE, 100), new Shape.Circle(HERE, 100));
        assertThat(slots(compile(request))).isEqualTo("2 2");
        assertThat(Requests.warnings(request)).hasSize(2).allMatch(warning -> warning.contains("circle of 100 m"));
    }

    @Test
    void textIsSetOffAndPaddedWithSpacesAndStaysInsideEachPieceWhereItCan() {
        assertThat(texts(withText(CIRCLE, "Divers"))).containsExactly(" - DIVERS     ");
        assertThat(texts(withText(CIRCLE, "Thirteen long"))).containsExactly(" THIRTEEN LONG");
        assertThat(texts(withText(ring(8), "Keep well clear of it")))
                .hasSize(2)
                .containsOnly(" - KEEP WELL CLEAR OF IT    ");
        assertThat(withText(CIRCLE, "X".repeat(41)).parts()).map(Part::fi).containsExactly(22);
        assertThat(withText(CIRCLE, "X".repeat(42)).parts()).map(Part::fi).containsExactly(22, 29);
    }

    @Test
    void aStationOfTwoSlotsGetsOnePieceAPart() {
        assertThat(slots(compile(Input.of(portable(ring(8))), 2))).isEqualTo("2 2");
    }

    @Test
    void aRefusalOffersOneFiveCornerCoverAmongWaysThatAllWork() {
        ObjectNode request = portable(ring(90));
        JsonNode ways =
                Json.MAPPER.valueToTree(Requests.refusal(request).facts().get("waysOut"));

        assertThat(ways)
                .map(way -> way.path("fit").asString() + " " + way.path("parts"))
                .startsWith("simplify 1", "simplify 1")
                .endsWith("split 15");
        assertThat(ways.at("/0/asReceived/areas"))
                .singleElement()
                .matches(area -> area.path("points").size() == 5);
        assertThat(ways.at("/0/slots").asInt()).isEqualTo(2);
        for (JsonNode way : ways) {
            ObjectNode again = request.deepCopy().put("fit", way.path("fit").asString());
            Compiled compiled = compile(way.has("toleranceM") ? again.set("toleranceM", way.get("toleranceM")) : again);
            assertThat(compiled.parts().stream().mapToInt(Part::slots).sum())
                    .isEqualTo(way.path("slots").asInt());
            assertThat(compiled.asReceived().path("areas")).isEqualTo(way.at("/asReceived/areas"));
        }
    }

    @Test
    void standardIsTheDefaultAndWhatOpenCpnCannotDrawAnywayIsLeftAsItIs() {
        for (Map.Entry<String, String> other : Map.of(
                        "drawing", "standard", "destination", "366123456", "edition", "uscg")
                .entrySet()) {
            ObjectNode request = portable(ring(8)).put(other.getKey(), other.getValue());

            assertThat(compile(request).parts())
                    .isEqualTo(compile(request.deepCopy().without("drawing")).parts())
                    .hasSize(1);
        }
    }

    @Test
    void aLegThatIsTooLongIsRefusedByName() {
        Refusal refusal = Requests.refusal(portable(Requests.polyline(List.of(HERE, new Position(40, 5)))));

        assertThat(refusal.faults())
                .singleElement()
                .matches(fault -> fault.pointer().equals("/content/areas/0/points"));
    }

    private static Map<String, Object> ring(int corners) {
        return polygon(around(HERE, corners, bearing -> 2000));
    }

    private static ObjectNode portable(Object... areas) {
        return notice(ENTRY_PROHIBITED, "exact", areas).put("drawing", "portable");
    }

    private static Compiled withText(Object area, String text) {
        ObjectNode request = portable(area);
        request.withObject("/content").put("text", text);
        return compile(request);
    }

    /** Character by character from the bits, as no decoder's trimming may hide the padding. */
    private static List<String> texts(Compiled compiled) {
        var texts = new ArrayList<String>();
        for (Part part : compiled.parts()) {
            var text = new StringBuilder();
            for (int at = 71; at + 87 <= part.payload().length(); at += 87) {
                for (int i = 0; i < 14 && part.payload().unsigned(at, 3) == 5; i++) {
                    long code = part.payload().unsigned(at + 3 + 6 * i, 6);
                    text.append((char) (code < 32 ? code + 64 : code));
                }
            }
            texts.add(text.toString());
        }
        return texts;
    }

    private static String slots(Compiled compiled) {
        return compiled.parts().stream()
                .map(Part::slots)
                .sorted(Comparator.reverseOrder())
                .map(String::valueOf)
                .collect(Collectors.joining(" "));
    }
}
