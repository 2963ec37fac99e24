package org.shorecast.sites.readings;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shorecast.formats.readings.Measurand;
import org.shorecast.formats.readings.Reading;
import org.shorecast.formats.readings.Trend;

class IntakeTest {
    private static final Instant START = Instant.parse("2026-12-21T00:00:00Z");
    private static final Instant LATER = START.plus(Duration.ofDays(2));
    private static final Quality ALL = new Quality(true, true);
    private static final ChartDatum DATUM = new ChartDatum(null, Map.of());

    @Test
    void aSpikeIsWithheldAndWhatFollowsIsNot() {
        assertThat(verdicts(ALL, levels(1.0, 1.1, 9.0, 1.2))).containsExactly(true, true, false, true);
        assertThat(verdicts(new Quality(false, true), levels(1.0, 1.1, 9.0, 1.2)))
                .doesNotContain(false);
    }

    @Test
    void aStepIsBelievedOnceThreeReadingsAgree() {
        assertThat(verdicts(ALL, levels(1.0, 1.1, 9.0, 9.1, 9.2, 9.3)))
                .containsExactly(true, true, false, false, true, true);
    }

    @Test
    void theSteepestTideIsNoSpike() {
        double[] fundy = IntStream.range(0, 130)
                .mapToDouble(i -> 8 + 8 * Math.sin(i * 2 * Math.PI / 124.2))
                .toArray();

        assertThat(verdicts(ALL, levels(fundy))).doesNotContain(false);
    }

    @Test
    void aLevelThatNeverMovesIsStuckAfterThreeHoursUntilItMoves() {
        double[] values = new double[200];
        values[199] = 0.01;

        List<Boolean> verdicts = verdicts(ALL, levels(values));

        assertThat(verdicts.indexOf(false)).isEqualTo(30);
        assertThat(verdicts.subList(30, 199)).doesNotContain(true);
        assertThat(verdicts.get(199)).isTrue();
        assertThat(latest(new Intake(ALL, List.of(), levels(Arrays.copyOf(values, 31)), LATER).taken()))
                .isEmpty();
    }

    @Test
    void aReadingFromTheFutureStaysWithheldWhenItsTimeComesAndBlocksNothing() {
        Reading early = Reading.of("waterLevelM", START.plusSeconds(3600), 1);
        List<Reading> first = new Intake(ALL, List.of(), List.of(early), START).taken();
        assertThat(first.get(0).withheld()).contains("future");

        assertThat(new Intake(ALL, first, List.of(early), LATER).taken()).isEmpty();
        Latest latest = Latest.NONE
                .with(List.of(new Held("a", first.get(0), START)))
                .with(List.of(new Held("a", levels(2).get(0), START)));
        assertThat(latest.newest(DATUM, START).get("waterLevelM").reading().number())
                .isEqualTo(2);
    }

    @Test
    void theOrderOfArrivalNeverChangesWhichReadingIsTheLatest() {
        var random = new Random(6);
        for (int round = 0; round < 200; round++) {
            var readings = new ArrayList<>(levels(1, 2, 3, 4, 5));
            readings.addAll(readings);
            Collections.shuffle(readings, random);
            Latest latest = Latest.NONE;
            for (Reading reading : readings) {
                latest = latest.with(List.of(new Held(random.nextBoolean() ? "a" : "b", reading, LATER)));
            }
            assertThat(latest.newest(DATUM, START).get("waterLevelM").reading().number())
                    .isEqualTo(5);
        }
    }

    @Test
    void trendsAreDerivedOnlyWhereTheSourceHasNone() {
        Instant then = START.plus(Duration.ofHours(3));
        var pressures = new ArrayList<>(
                List.of(Reading.of("airPressureHpa", START, 1010), Reading.of("airPressureHpa", then, 1008)));
        assertThat(latest(new Intake(ALL, List.of(), pressures, LATER).taken()))
                .containsEntry("airPressureTrend", "falling");

        pressures.add(Trend.ofPressure(then, 0));
        assertThat(latest(new Intake(ALL, List.of(), pressures, LATER).taken()))
                .containsEntry("airPressureTrend", "steady");
        assertThat(latest(new Intake(ALL, levels(1.0), levels(1.0, 1.05), LATER).taken()))
                .containsEntry("waterLevelTrend", "rising");
        assertThat(latest(new Intake(ALL, List.of(), levels(1.0), LATER).taken()))
                .containsOnlyKeys("waterLevelM");
    }

    @Test
    void aYearOfReadingsIsJudgedInOneGo() {
        List<Reading> year = levels(
                IntStream.range(0, 87_600).mapToDouble(i -> Math.sin(i / 20.0)).toArray());

        List<Reading> taken = new Intake(ALL, List.of(), year, START.plus(Duration.ofDays(366))).taken();

        assertThat(taken.stream().filter(reading -> reading.withheld() == null).count())
                .as("levels and their trends")
                .isEqualTo(2 * 87_600 - 1);
    }

    @Test
    void aTrendDoesNotOutliveItsLevel() {
        assertThat(latest(List.of(levels(1).get(0), Trend.ofLevel(START, 1), Reading.of("waterLevelM", LATER, 2))))
                .containsOnlyKeys("waterLevelM");
    }

    private static List<Reading> levels(double... values) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> Reading.of("waterLevelM", START.plusSeconds(360L * i), values[i]))
                .toList();
    }

    private static List<Boolean> verdicts(Quality quality, List<Reading> readings) {
        return new Intake(quality, List.of(), readings, LATER)
                .taken().stream()
                        .filter(reading -> reading.is(Measurand.WATER_LEVEL))
                        .map(reading -> reading.withheld() == null)
                        .toList();
    }

    private static Map<String, String> latest(List<Reading> readings) {
        var values = new HashMap<String, String>();
        Latest.NONE
                .with(readings.stream()
                        .map(reading -> new Held("a", reading, LATER))
                        .toList())
                .newest(DATUM, START)
                .forEach((field, held) ->
                        values.put(field, held.reading().value().asString()));
        return values;
    }
}
