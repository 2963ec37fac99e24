package org.shorecast.formats.readings;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The last ten minutes of one wind sensor. */
final class WindWindow {
    private static final Duration LENGTH = Duration.ofMinutes(10);
    /** The WMO's gust is the highest mean of three seconds. */
    private static final Duration GUST = Duration.ofSeconds(3);

    private static final int MAX_SAMPLES = 30_000;

    private final Deque<Sample> samples = new ArrayDeque<>();

    private record Sample(Instant at, double knots, double degrees, double gustKn) {}

    /**
     * @param degrees NaN where the sensor gave none
     * @param gustKn the sensor's own, where it reports means that would hide a gust; else 0
     */
    void add(Instant at, double knots, double degrees, double gustKn) {
        if (!samples.isEmpty() && at.isBefore(samples.getLast().at())) {
            // The clock was set back.
            samples.clear();
        }
        samples.add(new Sample(at, knots, degrees, gustKn));
        while (samples.size() > MAX_SAMPLES
                || !samples.getFirst().at().plus(LENGTH).isAfter(at)) {
            samples.removeFirst();
        }
    }

    /** True if its newest sample is no older than {@code since}, and its samples span {@code span} or more. */
    boolean covers(Instant since, Duration span) {
        return !samples.isEmpty()
                && !samples.getLast().at().isBefore(since)
                && !samples.getFirst().at().plus(span).isAfter(samples.getLast().at());
    }

    /** Mean speed, gust and, if known, the direction, under the time of the newest sample. */
    List<Reading> readings(double offsetDeg) {
        Instant at = samples.getLast().at();
        var readings = new ArrayList<Reading>();
        readings.add(Measurand.WIND_SPEED.at(
                at, tenths(samples.stream().mapToDouble(Sample::knots).average().orElseThrow()), "kn"));
        readings.add(Measurand.WIND_GUST.at(at, tenths(gust()), "kn"));
        double east = 0;
        double north = 0;
        for (Sample sample : samples) {
            if (!Double.isNaN(sample.degrees())) {
                east += sample.knots() * Math.sin(Math.toRadians(sample.degrees() + offsetDeg));
                north += sample.knots() * Math.cos(Math.toRadians(sample.degrees() + offsetDeg));
            }
        }
        // A calm has no direction.
        if (Math.hypot(east, north) > 1e-6) {
            readings.add(Measurand.WIND_DIRECTION.at(
                    at, Math.floorMod(Math.round(Math.toDegrees(Math.atan2(east, north))), 360), ""));
        }
        return readings;
    }

    private double gust() {
        var recent = new ArrayDeque<Sample>();
        double sum = 0;
        double highest = 0;
        for (Sample sample : samples) {
            recent.add(sample);
            sum += sample.knots();
            while (!recent.getFirst().at().plus(GUST).isAfter(sample.at())) {
                sum -= recent.removeFirst().knots();
            }
            highest = Math.max(Math.max(highest, sample.gustKn()), sum / recent.size());
        }
        return highest;
    }

    private static double tenths(double value) {
        return Math.rint(value * 10) / 10;
    }
}
