package org.shorecast.catalog.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.catalog.fit.Requests.ENTRY_PROHIBITED;
import static org.shorecast.catalog.fit.Requests.OPEN_ANCHORAGE;
import static org.shorecast.catalog.fit.Requests.around;
import static org.shorecast.catalog.fit.Requests.compile;
import static org.shorecast.catalog.fit.Requests.notice;
import static org.shorecast.catalog.fit.Requests.polygon;
import static org.shorecast.catalog.fit.ShipsDisplay.squareMetres;
import static org.shorecast.catalog.fit.ShipsDisplay.squareMetresOutside;

import java.awt.geom.Area;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.shorecast.catalog.Compiled;
import org.shorecast.geo.Position;

/** Judged on the bits, by {@link ShipsDisplay}. Half of the shapes lie across 180 degrees. */
@PropertyDefaults(tries = 25, shrinking = ShrinkingMode.OFF)
class CoveringPromiseTest {
    /** Java 2D's own rounding. */
    private static final double NOTHING_M2 = 1e-4;

    record Zone(long seed, Position centre, List<Position> corners) {
        ShipsDisplay display() {
            return new ShipsDisplay(centre);
        }

        Area asked() {
            return display().area(List.of(corners));
        }

        Area received(Compiled compiled) {
            return display().area(ShipsDisplay.outlines(compiled.parts()));
        }

        @Override
        public String toString() {
            return "seed " + seed + ": " + corners.size() + " corners around " + centre;
        }
    }

    @Provide
    Arbitrary<Zone> smooth() {
        return Arbitraries.randomValue(Random::nextLong).map(seed -> zone(seed, 200, 400, 0));
    }

    @Provide
    Arbitrary<Zone> ragged() {
        return Arbitraries.randomValue(Random::nextLong).map(seed -> zone(seed, 4, 150, 0.6));
    }

    /** Waves on an ellipse of 100 m to 100 km, up to 70 degrees of latitude. */
    static Zone zone(long seed, int fewest, int most, double noise) {
        var random = new Random(seed);
        var centre =
                new Position(random.nextDouble(-70, 70), random.nextBoolean() ? 180 : random.nextDouble(-180, 180));
        double sizeM = Math.pow(10, random.nextDouble(2, 5));
        double[] waves = random.doubles(10).toArray();
        double narrowing = random.nextDouble(1, 4);
        double roughness = noise * random.nextDouble();
        return new Zone(seed, centre, around(centre, random.nextInt(fewest, most), angle -> {
            double radius = 1;
            for (int k = 2; k <= 5; k++) {
                radius += 0.5 / k * waves[k] * Math.sin(k * angle + 7 * waves[k + 4]);
            }
            double turned = angle + 7 * waves[0];
            return sizeM
                    * radius
                    * (1 - roughness * random.nextDouble())
                    / Math.hypot(Math.cos(turned), narrowing * Math.sin(turned));
        }));
    }

    @Property(seed = "1")
    void aSmoothDangerAreaIsCoveredWithAtMostFifteenPerCentMore(@ForAll("smooth") Zone zone) {
        Compiled compiled = compile(notice(ENTRY_PROHIBITED, "simplify", polygon(zone.corners())));
        assertCovered(zone, compiled);
        assertThat(compiled.parts()).hasSize(1);
        assertThat(squareMetres(zone.received(compiled))).isLessThan(1.15 * squareMetres(zone.asked()));
    }

    @Property(seed = "2")
    void aRaggedDangerAreaIsCoveredAndTheErrorIsNotUnderstated(@ForAll("ragged") Zone zone) {
        Compiled compiled = compile(notice(ENTRY_PROHIBITED, "simplify", polygon(zone.corners())));
        assertCovered(zone, compiled);
        List<Position> sent = closed(ShipsDisplay.outlines(compiled.parts()).get(0));
        double apartM = Math.max(
                zone.display().farthestM(sent, closed(zone.corners())),
                zone.display().farthestM(zone.corners(), sent));
        assertThat(compiled.maxErrorM()).isGreaterThan(apartM * 0.99 - 0.05);
    }

    @Property(seed = "3")
    void anOpenAnchorageStaysInside(@ForAll("ragged") Zone zone) {
        Compiled compiled = compile(notice(OPEN_ANCHORAGE, "simplify", polygon(zone.corners())));
        assertThat(squareMetresOutside(zone.received(compiled), zone.asked())).isLessThan(NOTHING_M2);
        assertThat(squareMetres(zone.received(compiled))).isGreaterThan(0.4 * squareMetres(zone.asked()));
    }

    @Property(seed = "4")
    void thePartsOfASplitAreaLeaveNoGap(@ForAll("ragged") Zone zone) {
        Compiled compiled = compile(notice(ENTRY_PROHIBITED, "split", polygon(zone.corners())));
        if (zone.corners().size() > 17) {
            assertCovered(zone, compiled);
        }
        for (int i = 0; i < compiled.parts().size(); i++) {
            assertThat(compiled.parts().get(i).linkage().group()).isEqualTo(i);
            assertThat(compiled.parts().get(i).cancellation()).isNotNull();
        }
    }

    @Property(seed = "5", tries = 12)
    void thePartsOfASplitAnchorageStayInsideAndLeaveNoGap(@ForAll("smooth") Zone zone) {
        Area received = zone.received(compile(notice(OPEN_ANCHORAGE, "split", polygon(zone.corners()))));
        assertThat(squareMetresOutside(received, zone.asked())).isLessThan(NOTHING_M2);
        assertThat(ShipsDisplay.rings(received))
                .as("one piece without holes")
                .filteredOn(ring -> Math.abs(ring) > NOTHING_M2)
                .hasSize(1);
        assertThat(squareMetres(received)).isGreaterThan(0.85 * squareMetres(zone.asked()));
    }

    private static void assertCovered(Zone zone, Compiled compiled) {
        assertThat(squareMetresOutside(zone.asked(), zone.received(compiled))).isLessThan(NOTHING_M2);
        assertThat(compiled.parts()).allMatch(part -> part.slots() <= 3);
    }

    private static List<Position> closed(List<Position> corners) {
        var ring = new ArrayList<>(corners);
        ring.add(corners.get(0));
        return ring;
    }
}
