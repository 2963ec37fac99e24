package org.shorecast.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BearingsTest {
    @Test
    void aBearingIsTheJdksArctangent() {
        var random = new Random(4);
        for (int i = 0; i < 50_000; i++) {
            double east = random.nextGaussian() * Math.pow(10, random.nextInt(7));
            double north = random.nextGaussian() * Math.pow(10, random.nextInt(7));
            double apart = Bearings.of(east, north) - Math.toDegrees(Math.atan2(east, north));
            assertThat(Math.IEEEremainder(apart, 360)).isCloseTo(0, within(1e-12));
        }
    }

    @Test
    void theCardinalPointsAreExact() {
        assertThat(List.of(Bearings.of(0, 2), Bearings.of(2, 0), Bearings.of(0, -2), Bearings.of(-2, 0)))
                .containsExactly(0.0, 90.0, 180.0, 270.0);
        assertThat(Bearings.of(-1e-20, 1)).isZero();
    }
}
