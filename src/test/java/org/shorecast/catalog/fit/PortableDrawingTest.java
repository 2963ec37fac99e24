package org.shorecast.catalog.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.catalog.fit.Requests.ENTRY_PROHIBITED;
import static org.shorecast.catalog.fit.Requests.OPEN_ANCHORAGE;
import static org.shorecast.catalog.fit.Requests.around;
import static org.shorecast.catalog.fit.Requests.compile;
import static org.shorecast.catalog.fit.Requests.polygon;
import static org.shorecast.catalog.fit.Requests.polyline;
import static org.shorecast.catalog.fit.ShipsDisplay.sail;
import static org.shorecast.catalog.fit.ShipsDisplay.squareMetres;
import static org.shorecast.catalog.fit.ShipsDisplay.squareMetresOutside;

import java.awt.BasicStroke;
import java.awt.geom.Area;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.shorecast.catalog.Compiled;
import org.shorecast.geo.Position;
import org.shorecast.geo.Shapes;
import org.shorecast.geo.fit.OpenCpnPicture;

/** Random shapes drawn portably, decoded from their bits by the standard's rules and by OpenCPN's. */
class PortableDrawingTest {
    private static final double NOTHING_M2 = 0.01;

    /** @param radiusM about half its width */
    record Outline(Position centre, double radiusM, List<Position> corners) {
        ShipsDisplay chart() {
            return new ShipsDisplay(centre);
        }

        Area asked() {
            return chart().area(List.of(corners));
        }

        /** By the standard, and by OpenCPN. */
        List<Area> drawn(Compiled compiled) {
            return List.of(
                    chart().area(ShipsDisplay.outlines(compiled.parts())),
                    OpenCpnDisplay.water(OpenCpnDisplay.of(compiled.parts()), chart()::plot));
        }

        /** The water within so many metres of its edge. */
        Area rim(double metres) {
            var pen = new BasicStroke((float) (2 * metres), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
            return new Area(pen.createStrokedShape(OpenCpnDisplay.line(OpenCpnDisplay.closed(corners), chart()::plot)));
        }

        @Override
        public String toString() {
            return corners.size() + " corners within " + Math.round(radiusM) + " m of " + centre;
        }
    }

    /** Convex, ragged, or bent like a river, from 70 S to 70 N and across 180 degrees. */
    private static Arbitrary<Outline> outlines(int fewestCorners, int mostCorners) {
        return Arbitraries.randomValue(random -> {
            var centre = new Position(
                    random.nextDouble(-70, 70), random.nextInt(6) == 0 ? 179.99 : random.nextDouble(-180, 180));
            double radiusM = 300 * Math.pow(100, random.nextDouble());
            int count = random.nextInt(fewestCorners, mostCorners + 1);
            int kind = random.nextInt(3);
            if (kind < 2 || count < 8) {
                double ragged = kind == 0 ? 0 : 0.5;
                return new Outline(
                        centre,
                        radiusM,
                        around(centre, count, bearing -> radiusM * (1 - ragged * random.nextDouble())));
            }
            double turn = random.nextDouble(360);
            int side = count / 2 - 1;
            var banks = new ArrayList<Position>();
            IntStream.rangeClosed(0, side).forEach(i -> banks.add(sail(centre, turn + 270.0 * i / side, radiusM)));
            IntStream.rangeClosed(0, side)
                    .forEach(i -> banks.add(sail(centre, turn + 270.0 * (side - i) / side, radiusM * 0.55)));
            return new Outline(centre, radiusM, banks);
        });
    }

    @Provide
    Arbitrary<Outline> few() {
        return outlines(3, 26);
    }

    @Provide
    Arbitrary<Outline> many() {
        return outlines(6, 90);
    }

    @Property(seed = "1", tries = 150)
    void anExactPolygonIsTheSameWaterOnBothWithNoGapAndItsErrorIsNotUnderstated(@ForAll("few") Outline outline) {
        Compiled compiled = portable(ENTRY_PROHIBITED, "exact", polygon(outline.corners()));

        assertThat(compiled.maxErrorM()).isLessThan(0.04 * outline.radiusM() + 3);
        for (Area drawn : outline.drawn(compiled)) {
            drawn.exclusiveOr(outline.asked());
            assertThat(squareMetresOutside(drawn, outline.rim(compiled.maxErrorM() * 1.05 + 0.5)))
                    .isLessThan(NOTHING_M2);
        }
    }

    @Property(seed = "2", tries = 25)
    void aDangerAreaIsCoveredOnBothWhetherSimplifiedOrSplit(@ForAll("many") Outline outline) {
        for (String fit : List.of("simplify", "split")) {
            Compiled compiled = portable(ENTRY_PROHIBITED, fit, polygon(outline.corners()));

            assertThat(outline.drawn(compiled))
                    .allMatch(drawn -> squareMetresOutside(outline.asked(), drawn) < NOTHING_M2);
            assertThat(
                            fit.equals("simplify")
                                    ? compiled.parts().size() == 1
                                    : compiled.maxErrorM() < 0.15 * outline.radiusM())
                    .as(fit)
                    .isTrue();
        }
    }

    @Property(seed = "3", tries = 25)
    void anOpenAnchorageStaysInsideOnBothAndSplittingLeavesNoHole(@ForAll("many") Outline outline) {
        Compiled simplified = portable(OPEN_ANCHORAGE, "simplify", polygon(outline.corners()));
        Compiled split = portable(OPEN_ANCHORAGE, "split", polygon(outline.corners()));

        assertThat(outline.drawn(simplified))
                .allMatch(drawn -> squareMetresOutside(drawn, outline.asked()) < NOTHING_M2);
        assertThat(outline.drawn(split)).allSatisfy(drawn -> {
            assertThat(squareMetresOutside(drawn, outline.asked())).isLessThan(NOTHING_M2);
            assertThat(squareMetres(drawn)).isGreaterThan(0.8 * squareMetres(outline.asked()));
            drawn.add(outline.rim(split.maxErrorM() * 1.05 + 0.5));
            assertThat(squareMetresOutside(outline.asked(), drawn)).isLessThan(NOTHING_M2);
        });
    }

    @Property(seed = "4", tries = 100)
    void circlesSectorsAndRectanglesAreTheSameWaterOnBothAndNeverJoined(
            @ForAll("few") Outline place, @ForAll Random random) {
        var areas = new ArrayList<Map<String, Object>>();
        for (int i = random.nextInt(3); i < 3; i++) {
            Position at = sail(place.centre(), 120 * i, 4 * place.radiusM());
            double size = Math.rint(place.radiusM());
            int from = random.nextInt(360);
            areas.add(
                    switch (random.nextInt(3)) {
                        case 0 -> Map.of("shape", "circle", "center", at, "radiusM", size);
                        case 1 ->
                            Map.of(
                                    "shape",
                                    "sector",
                                    "center",
                                    at,
                                    "radiusM",
                                    size,
                                    "fromDeg",
                                    from,
                                    "toDeg",
                                    (from + random.nextInt(60, 350)) % 360);
                        default ->
                            Map.of(
                                    "shape",
                                    "rectangle",
                                    "corner",
                                    at,
                                    "eastM",
                                    size,
                                    "northM",
                                    size / 2,
                                    "rotationDeg",
                                    from);
                    });
        }
        Area asked = place.drawn(compile(Requests.notice(ENTRY_PROHIBITED, "exact", areas.toArray())))
                .get(0);

        for (Area drawn : place.drawn(portable(ENTRY_PROHIBITED, "exact", areas.toArray()))) {
            assertThat(squareMetresOutside(asked, drawn) + squareMetresOutside(drawn, asked))
                    .isLessThan(0.035 * squareMetres(asked));
        }
    }

    @Property(seed = "5", tries = 60)
    void aLineIsTheSameLineOnBothInTheFewestParts(@ForAll("few") Outline outline) {
        List<Position> asked = outline.corners();
        Compiled compiled = portable(ENTRY_PROHIBITED, "exact", polyline(asked));

        assertThat(compiled.parts()).hasSize((asked.size() + 6) / 8);
        List<List<Position>> openCpn = OpenCpnDisplay.of(compiled.parts()).stream()
                .flatMap(notice -> notice.lines().stream())
                .toList();
        for (List<List<Position>> lines : List.of(ShipsDisplay.outlines(compiled.parts()), openCpn)) {
            List<Position> drawn = lines.stream().flatMap(List::stream).toList();
            assertThat(Math.max(
                            outline.chart().farthestM(drawn, asked),
                            outline.chart().farthestM(asked, drawn)))
                    .isLessThan(compiled.maxErrorM() * 1.02 + 0.1)
                    .isLessThan(0.04 * outline.radiusM() + 3);
        }
    }

    @Property(seed = "6", tries = 60)
    void thePreviewsPictureOfAStandardNoticeIsWhatOpenCpnDraws(@ForAll("few") Outline outline) {
        List<Position> corners =
                outline.corners().subList(0, Math.min(13, outline.corners().size()));
        Object shape = corners.size() == outline.corners().size() ? polygon(corners) : polyline(corners);
        Compiled compiled = compile(Requests.notice(
                ENTRY_PROHIBITED,
                "exact",
                shape,
                Map.of("shape", "circle", "center", outline.centre(), "radiusM", 200)));

        List<List<Position>> pictured = OpenCpnPicture.of(Shapes.in(compiled.asReceived())).shapes().stream()
                .filter(Shapes::isArea)
                .map(Shapes::outline)
                .toList();
        Area apart = outline.chart().area(pictured);
        apart.exclusiveOr(outline.drawn(compiled).get(1));

        assertThat(squareMetres(apart)).isLessThan(0.005 * Math.pow(outline.radiusM(), 2) + 2000);
    }

    private static Compiled portable(int code, String fit, Object... areas) {
        Compiled compiled = compile(Requests.notice(code, fit, areas).put("drawing", "portable"));
        assertThat(compiled.parts()).allMatch(part -> part.slots() <= 3 && part.cancellation() != null);
        assertThat(compiled.parts()).map(part -> part.linkage().group()).doesNotHaveDuplicates();
        assertThat(Shapes.in(compiled.asReceived()))
                .allMatch(shape -> Shapes.points(shape).size() <= 5);
        return compiled;
    }
}
