package org.shorecast.catalog.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shorecast.catalog.fit.Requests.ENTRY_PROHIBITED;
import static org.shorecast.catalog.fit.Requests.OPEN_ANCHORAGE;
import static org.shorecast.catalog.fit.Requests.around;
import static org.shorecast.catalog.fit.Requests.compile;
import static org.shorecast.catalog.fit.Requests.notice;
import static org.shorecast.catalog.fit.Requests.polygon;
import static org.shorecast.catalog.fit.Requests.polyline;
import static org.shorecast.catalog.fit.Requests.refusal;
import static org.shorecast.catalog.fit.Requests.route;
import static org.shorecast.catalog.fit.ShipsDisplay.sail;
import static org.shorecast.catalog.fit.ShipsDisplay.squareMetres;
import static org.shorecast.catalog.fit.ShipsDisplay.squareMetresOutside;

import java.awt.geom.Area;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorecast.catalog.Compiled;
import org.shorecast.catalog.Part;
import org.shorecast.formats.Imports;
import org.shorecast.geo.Position;
import org.shorecast.geo.Shape;
import org.shorecast.geo.Shapes;
import org.shorecast.geo.fit.Lattice;
import org.shorecast.geo.fit.LongSides;
import org.shorecast.geo.fit.Outlines;
import org.shorecast.geo.fit.Promise;
import org.shorecast.geo.fit.Zone;
import org.shorecast.input.Input;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class FittingTest {
    private static final Position HERE = new Position(54.5, 179.99);
    private static final ShipsDisplay DISPLAY = new ShipsDisplay(HERE);
    private static final List<Position> CLOVER = around(HERE, 200, angle -> 4000 + 1200 * Math.sin(3 * angle));
    /** Thirty waypoints eastwards over 180 degrees, on a wave of 400 m either way. */
    private static final List<Position> WAVY = IntStream.range(0, 30)
            .mapToObj(i ->
                    sail(sail(HERE, 90, 700.0 * i), i % 18 < 9 ? 0 : 180, Math.abs(400 * Math.sin(Math.PI * i / 9))))
            .toList();

    @ParameterizedTest
    @ValueSource(ints = {ENTRY_PROHIBITED, OPEN_ANCHORAGE})
    void oneFigureIsUsedWhereItIsAsGood(int code) {
        assertSentAs("circle", code, around(HERE, 300, angle -> 1852));
        var sector = new ArrayList<>(List.of(HERE));
        IntStream.rangeClosed(0, 140).forEach(i -> sector.add(sail(HERE, 320 + i / 2.0, 3000)));
        assertSentAs("sector", code, sector);
        assertSentAs(
                "rectangle",
                code,
                around(
                        HERE,
                        720,
                        angle -> 1000
                                / Math.max(
                                        Math.abs(Math.cos(angle - Math.PI / 6)),
                                        Math.abs(Math.sin(angle - Math.PI / 6)))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"standard", "portable"})
    void splitAddsPointsAlongSidesThatAreTooLong(String drawing) {
        List<Position> corners = Shapes.points(Shapes.in(Imports.read(Imports.fixture("cases/long-leg-1.txt"))
                        .items()
                        .get(0)
                        .content())
                .get(0));
        assertThat(Requests.refusal(notice(ENTRY_PROHIBITED, "exact", polygon(corners))
                                .put("drawing", drawing))
                        .facts()
                        .get("waysOut")
                        .toString())
                .contains("\"fit\":\"split\"");

        Compiled compiled =
                compile(notice(ENTRY_PROHIBITED, "split", polygon(corners)).put("drawing", drawing));

        List<Shape> received = Shapes.in(compiled.asReceived());
        assertThat(compiled.maxErrorM()).isLessThan(drawing.equals("standard") ? 5000 : 50_000);
        assertThat(LongSides.divided(
                        Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                                .toList(),
                        50_000))
                .allMatch(onTheOutline -> received.stream()
                        .anyMatch(shape -> Shapes.distanceM(shape, onTheOutline)
                                <= (drawing.equals("standard") ? compiled.maxErrorM() : 1)));
    }

    private static void assertSentAs(String shape, int code, List<Position> corners) {
        Compiled compiled = compile(notice(code, "simplify", polygon(corners)));
        assertThat(compiled.asReceived().at("/areas/0/shape").asString()).isEqualTo(shape);
        assertThat(compiled.parts().get(0).slots()).isEqualTo(2);
        Area asked = DISPLAY.area(List.of(corners));
        Area received = DISPLAY.area(ShipsDisplay.outlines(compiled.parts()));
        assertThat(code == OPEN_ANCHORAGE ? squareMetresOutside(received, asked) : squareMetresOutside(asked, received))
                .isZero();
    }

    @Test
    void theOutlineComesCloseToTheBestThereIs() {
        // The 17-gon around a circle of radius r stands off by r (1 / cos(180 / 17) - 1): 86.6 m here.
        var outlines = new Outlines(new Lattice(1 / 60_000.0, 0.5, 1023, 4), corners -> corners);
        var circle = new Zone(around(HERE, 300, angle -> 5000), Promise.COVERS);
        assertThat(outlines.simplified(circle, 17).orElseThrow().errorM()).isBetween(86.0, 105.0);
        assertThat(outlines.simplified(circle, 17))
                .isEqualTo(outlines.simplified(new Zone(around(HERE, 300, angle -> 5000), Promise.COVERS), 17));
    }

    @Test
    void cornersOnAStraightSideCostNothing() {
        var triangle = new ArrayList<>(List.of(sail(HERE, 50, 700)));
        IntStream.range(0, 40).forEach(i -> triangle.add(sail(HERE, 0, 20.0 * i)));
        assertThat(compile(notice(ENTRY_PROHIBITED, "simplify", polygon(triangle)))
                        .parts()
                        .get(0)
                        .slots())
                .isEqualTo(2);
    }

    @Test
    void severalShapesShareOnePart() {
        List<Position> other = around(sail(HERE, 0, 20_000), 90, angle -> 900 + 200 * Math.cos(2 * angle));
        Compiled compiled = compile(notice(ENTRY_PROHIBITED, "simplify", polygon(CLOVER), polygon(other)));
        assertThat(compiled.parts()).hasSize(1);
        assertThat(squareMetresOutside(
                        DISPLAY.area(List.of(CLOVER, other)), DISPLAY.area(ShipsDisplay.outlines(compiled.parts()))))
                .isZero();
    }

    @Test
    void manyCirclesAreSplitAndCannotBeSimplified() {
        Object[] circles = WAVY.stream()
                .limit(8)
                .map(centre -> Map.of("shape", "circle", "center", centre, "radiusM", 463))
                .toArray();
        assertThat(compile(notice(ENTRY_PROHIBITED, "split", circles)).parts())
                .extracting(Part::slots)
                .containsExactly(3, 3);
        assertThat(refusal(notice(ENTRY_PROHIBITED, "simplify", circles)).getMessage())
                .contains("no simplification", "\"split\" takes 6 slots in 2 parts");
    }

    @ParameterizedTest
    @ValueSource(strings = {"imo289", "nav55", "uscg"})
    void everyEditionAndSlotLimitIsFitted(String edition) {
        double errorM = Double.MAX_VALUE;
        for (int maxSlots = 2; maxSlots <= 5; maxSlots++) {
            Compiled compiled = compile(
                    Input.of(notice(ENTRY_PROHIBITED, "simplify", polygon(CLOVER))
                            .put("edition", edition)),
                    maxSlots);
            assertThat(compiled.parts().get(0).slots()).isEqualTo(maxSlots);
            assertThat(compiled.maxErrorM()).isLessThan(errorM);
            errorM = compiled.maxErrorM();
        }
    }

    @Test
    void theAuthorIsToldWhatWasDone() {
        assertThat(Requests.warnings(notice(OPEN_ANCHORAGE, "simplify", polygon(CLOVER))))
                .singleElement()
                .asString()
                .startsWith("Area: its 200 corners are sent as a polygon of 17, inside it");
    }

    @Test
    void aRouteLosesNoWaypointWithoutATolerance() {
        assertThat(refusal(route("simplify", WAVY)).getMessage()).contains("only within a toleranceM that you set");
        assertThat(refusal(route("simplify", WAVY).put("toleranceM", 20)).getMessage())
                .contains("within that toleranceM");
        JsonNode fitting = compile(route("simplify", WAVY.subList(0, 8)).put("toleranceM", 9000))
                .asReceived();
        assertThat(fitting.path("waypoints")).hasSize(8);
    }

    @Test
    void aSimplifiedRouteKeepsItsEndsMovesNothingAndReportsItsDeviation() {
        Compiled compiled = compile(route("simplify", WAVY).put("toleranceM", 200));
        List<Position> kept = Position.readAll(Input.of(compiled.asReceived().path("waypoints")), 2);
        assertThat(kept).hasSize(8).allMatch(point -> WAVY.stream().anyMatch(asked -> apartM(point, asked) < 0.2));
        assertThat(apartM(kept.get(0), WAVY.get(0)) + apartM(kept.get(7), WAVY.get(29)))
                .isLessThan(0.4);
        assertThat(compiled.maxErrorM())
                .isCloseTo(DISPLAY.farthestM(WAVY, kept), within(0.5))
                .isLessThan(200);
    }

    @Test
    void thePartsOfARouteShareTheirEnds() {
        Compiled compiled = compile(route("split", WAVY));
        assertThat(compiled.parts()).extracting(part -> part.linkage().group()).containsExactly(0, 1, 2, 3, 4);
        List<Position> received =
                Position.readAll(Input.of(compiled.asReceived().path("waypoints")), 2);
        assertThat(received).hasSize(34);
        assertThat(received.stream().distinct()).hasSize(30);
        assertThat(compiled.maxErrorM()).isLessThan(0.2);
    }

    @Test
    void theStretchesOfALineMeetAsReceived() {
        List<List<Position>> lines = ShipsDisplay.outlines(
                compile(notice(18, "split", polyline(WAVY))).parts());
        assertThat(lines).hasSize(2);
        assertThat(apartM(
                        lines.get(0).get(lines.get(0).size() - 1), lines.get(1).get(0)))
                .isLessThan(1.5);
    }

    @Test
    void eachWayOutOfARefusalGivesWhatItSays() {
        ObjectNode withText = notice(ENTRY_PROHIBITED, "exact", polygon(CLOVER));
        withText.withObject("/content").put("text", "KEEP OUT");
        for (ObjectNode asked : List.of(withText, route("exact", WAVY), notice(18, "exact", polyline(CLOVER)))) {
            JsonNode ways = (JsonNode) refusal(asked).facts().get("waysOut");
            assertThat(ways.findValuesAsString("fit")).containsExactly("simplify", "split", "split");
            for (JsonNode way : ways) {
                ObjectNode chosen =
                        asked.deepCopy().set("fit", way.get("fit")).set("toleranceM", way.get("toleranceM"));
                Compiled compiled = compile(chosen);
                assertThat(compiled.parts().stream().mapToInt(Part::slots).sum())
                        .isEqualTo(way.get("slots").asInt());
                assertThat(compiled.parts().stream()
                                .map(Part::linkage)
                                .map(Part.Linkage::group)
                                .distinct())
                        .hasSize(way.get("parts").asInt());
                assertThat(compiled.maxErrorM()).isCloseTo(way.get("maxErrorM").asDouble(), within(0.02));
                assertThat(compiled.asReceived().findValues("lat")).isEqualTo(way.findValues("lat"));
            }
        }
    }

    @Test
    void theCountOfPartsIsCapped() {
        List<Position> track = around(HERE, 2000, angle -> 9000 + 500 * Math.sin(9 * angle));
        assertThat(refusal(route("split", track)).getMessage())
                .contains("32 parts or fewer", "\"split\" with toleranceM");
    }

    @Test
    void theWhaleAreaGoesInOnePart() {
        ObjectNode content = (ObjectNode) Imports.sample("kml/right-whale-sma-southeast.kmz")
                .items()
                .get(0)
                .content();
        Compiled compiled = compile(Requests.request("simplify", content.put("notice", 1)));
        List<Position> corners = Position.readAll(Input.of(content.at("/areas/0/points")), 3);
        var display = new ShipsDisplay(corners.get(0));
        Area asked = display.area(List.of(corners));
        Area received = display.area(ShipsDisplay.outlines(compiled.parts()));
        assertThat(squareMetresOutside(asked, received)).isZero();
        assertThat(squareMetres(received)).isLessThan(1.02 * squareMetres(asked));
    }

    private static double apartM(Position one, Position other) {
        return DISPLAY.plot(one).distance(DISPLAY.plot(other));
    }
}
