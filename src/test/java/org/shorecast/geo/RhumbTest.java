package org.shorecast.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;

class RhumbTest {
    /** The example in the manual of GeographicLib's RhumbSolve: from JFK airport to Changi. */
    @Test
    void aLongLineHasThePublishedCourseAndDistance() {
        Rhumb.Leg leg = Rhumb.between(Position.parse("40:38:23N 073:46:44W"), Position.parse("01:21:33N 103:59:22E"));

        assertThat(leg.bearingDeg()).isCloseTo(103 + 34 / 60.0 + 58.2 / 3600, within(0.05 / 3600));
        assertThat(leg.distanceM()).isCloseTo(18_523_563, within(0.5));
    }

    @Property(seed = "84")
    void aLineEndsWhereManyShortGeodesicsOnTheSameCourseDo(
            @ForAll @DoubleRange(min = -88, max = 88) double lat,
            @ForAll @DoubleRange(min = -180, max = 180) double lon,
            @ForAll @DoubleRange(min = 0, max = 359.99) double bearing) {
        var from = new Position(lat, lon);
        var walked = from;
        for (int i = 0; i < 200; i++) {
            // A geodesic turns as it goes; starting half that turn early keeps the mean course.
            GeodesicData trial = Geodesic.WGS84.Direct(walked.lat(), walked.lon(), bearing, 250);
            double turn = Rhumb.wrapped(trial.azi2 - bearing);
            GeodesicData step = Geodesic.WGS84.Direct(walked.lat(), walked.lon(), bearing - turn / 2, 250);
            walked = new Position(step.lat2, step.lon2);
        }

        Position to = Rhumb.destination(from, bearing, 50_000);

        assertThat(Geodesic.WGS84.Inverse(to.lat(), to.lon(), walked.lat(), walked.lon()).s12)
                .isLessThan(0.05);
        assertThat(Rhumb.between(from, to).distanceM()).isCloseTo(50_000, within(0.001));
        assertThat(Rhumb.wrapped(Rhumb.between(from, to).bearingDeg() - bearing))
                .isCloseTo(0, within(1e-6));
    }

    /** Short legs are worked out by a series, and long ones in closed form. */
    @Property(seed = "85")
    void manyShortLegsEndWhereOneLongOneDoes(
            @ForAll @DoubleRange(min = -85, max = 85) double lat,
            @ForAll @DoubleRange(min = 0, max = 359.99) double bearing,
            @ForAll @IntRange(min = 8, max = 100) int legs) {
        var from = new Position(lat, 179);
        var sailed = from;
        for (int i = 0; i < legs; i++) {
            Position next = Rhumb.destination(sailed, bearing, 200_000.0 / legs);
            assertThat(Rhumb.distanceM(sailed, next)).isCloseTo(200_000.0 / legs, within(1e-4));
            sailed = next;
        }

        assertThat(Rhumb.distanceM(sailed, Rhumb.destination(from, bearing, 200_000)))
                .isLessThan(1e-4);
    }

    @Test
    void aLineEndsAtAPole() {
        assertThat(Rhumb.destination(new Position(89.9, 10), 0, 50_000).lat()).isEqualTo(90);
        assertThat(Rhumb.distanceM(new Position(0, 0), new Position(90, 0))).isCloseTo(10_001_965.73, within(0.02));
    }
}
