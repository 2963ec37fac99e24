package org.shorecast.simulator;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.shorecast.ais.Mmsi;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.geo.Speeds;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.SentenceWriter;

/**
 * A simulated ship that sails one straight leg, for practice with a zone. She is asked for over the line, by a sentence
 * that only the simulator knows.
 *
 * @param shipType as in Message 5
 */
public record Passage(Mmsi mmsi, Position from, double courseDeg, double speedKn, int shipType, int lengthM) {

    public static final String SHIP_NAME = "SIM VISITOR";
    public static final Duration LASTS = Duration.ofMinutes(10);

    private static final String FORMATTER = "PSHC";

    public String toSentence() {
        return SentenceWriter.withChecksum(String.format(
                Locale.ROOT,
                "$%s,%s,%.6f,%.6f,%.1f,%.1f,%d,%d",
                FORMATTER,
                mmsi,
                from.lat(),
                from.lon(),
                courseDeg,
                speedKn,
                shipType,
                lengthM));
    }

    /** Empty for any other sentence, and for one with a value that no report could carry. */
    static Optional<Passage> in(Inbound.Other sentence) {
        List<String> fields = sentence.fields();
        if (!sentence.formatter().equals(FORMATTER) || fields.size() != 7) {
            return Optional.empty();
        }
        try {
            double[] numbers = fields.stream().mapToDouble(Double::parseDouble).toArray();
            return Optional.of(new Passage(
                    Mmsi.parse(fields.get(0)),
                    new Position(numbers[1], numbers[2]),
                    upTo(360, numbers[3]) % 360,
                    upTo(102.2, numbers[4]),
                    (int) upTo(255, numbers[5]),
                    (int) upTo(1022, numbers[6])));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    Position after(Duration time) {
        return Rhumb.destination(from, courseDeg, Speeds.metresIn(speedKn, time));
    }

    private static double upTo(double most, double value) {
        if (!(value >= 0 && value <= most)) {
            throw new IllegalArgumentException(value + " is out of range");
        }
        return value;
    }
}
