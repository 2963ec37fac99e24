package org.shorecast.formats.readings;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.Decimals;

/** A weather instrument that speaks NMEA 0183: MDA, MWD, MWV, MTW and XDR. Sentences carry no time but that of their arrival. */
public final class Instrument {
    private static final Pattern SENTENCE =
            Pattern.compile("\\$([A-OQ-Z][A-Z0-9](MDA|MWD|MWV|MTW|XDR),[^*$]*)(?:\\*(\\p{XDigit}{2}))?");
    private static final Map<String, String> SPEED_UNITS = Map.of("N", "kn", "M", "m/s", "K", "km/h", "S", "mph");
    private static final Duration WIND_SILENCE = Duration.ofMinutes(1);

    /** What a wind direction is measured from, best first. MWV's "true" wind is an angle from the bow as well. */
    private enum Reference {
        TRUE,
        MAGNETIC,
        THEORETICAL,
        RELATIVE
    }

    private final Map<Reference, WindWindow> winds = new EnumMap<>(Reference.class);
    private final Map<Reference, Double> offsets = new EnumMap<>(Reference.class);
    private final Map<Measurand, Reading> latest = new EnumMap<>(Measurand.class);
    private int damaged;

    /**
     * @param relativeOffsetDeg the true bearing of the sensor's zero mark
     * @param magneticOffsetDeg the magnetic variation, east positive
     */
    public Instrument(@Nullable Double relativeOffsetDeg, @Nullable Double magneticOffsetDeg) {
        offsets.put(Reference.TRUE, 0.0);
        if (magneticOffsetDeg != null) {
            offsets.put(Reference.MAGNETIC, magneticOffsetDeg);
        }
        if (relativeOffsetDeg != null) {
            offsets.put(Reference.THEORETICAL, relativeOffsetDeg);
            offsets.put(Reference.RELATIVE, relativeOffsetDeg);
        }
    }

    /** Takes any line; what is no weather sentence is passed over. */
    public synchronized void hear(String line, Instant at) {
        Matcher sentence = SENTENCE.matcher(line);
        if (!sentence.find()) {
            return;
        }
        if (sentence.group(3) == null
                || Integer.parseInt(sentence.group(3), 16)
                        != sentence.group(1).chars().reduce(0, (sum, c) -> sum ^ c)) {
            damaged++;
            return;
        }
        var fields = new Fields(List.of(sentence.group(1).split(",", -1)), at);
        switch (sentence.group(2)) {
            case "MDA" -> composite(fields);
            case "MWD" -> wind(fields, 1);
            case "MWV" -> windAngle(fields);
            case "MTW" -> take(Measurand.WATER_TEMPERATURE, fields, 1, fields.text(2));
            default -> transducers(fields);
        }
    }

    /** How many weather sentences had a wrong checksum, or none. */
    public synchronized int damaged() {
        return damaged;
    }

    /** The newest of each reading, under its own time. Wind is left out until it has been heard for {@code windSpan}. */
    public synchronized List<Reading> readings(Instant now, Duration windSpan) {
        var readings = new ArrayList<>(latest.values());
        winds.entrySet().stream()
                .filter(wind -> wind.getValue().covers(now.minus(WIND_SILENCE), windSpan))
                .min(Comparator.comparing(wind -> !offsets.containsKey(wind.getKey())))
                .ifPresent(wind -> {
                    for (Reading reading : wind.getValue().readings(offsets.getOrDefault(wind.getKey(), 0.0))) {
                        boolean unknown = reading.is(Measurand.WIND_DIRECTION) && !offsets.containsKey(wind.getKey());
                        readings.add(unknown ? reading.withheldFor(missingOffset(wind.getKey())) : reading);
                    }
                });
        return readings;
    }

    private static String missingOffset(Reference reference) {
        return reference == Reference.MAGNETIC
                ? "the direction is magnetic, and the feed has no magneticOffsetDeg"
                : "the direction is relative to the sensor, and the feed has no relativeOffsetDeg";
    }

    private void composite(Fields fields) {
        take(Measurand.AIR_PRESSURE, fields, 1, "inHg");
        take(Measurand.AIR_PRESSURE, fields, 3, "bar");
        take(Measurand.AIR_TEMPERATURE, fields, 5, fields.text(6));
        take(Measurand.WATER_TEMPERATURE, fields, 7, fields.text(8));
        take(Measurand.HUMIDITY, fields, 9, "");
        take(Measurand.DEW_POINT, fields, 11, fields.text(12));
        wind(fields, 13);
    }

    /** True direction, magnetic direction, knots and metres a second, each followed by its letter. */
    private void wind(Fields fields, int first) {
        double knots = Double.isNaN(fields.number(first + 4))
                ? knots(fields.number(first + 6), "M")
                : fields.number(first + 4);
        boolean magnetic = Double.isNaN(fields.number(first)) && !Double.isNaN(fields.number(first + 2));
        sample(
                magnetic ? Reference.MAGNETIC : Reference.TRUE,
                fields,
                knots,
                fields.number(magnetic ? first + 2 : first));
    }

    private void windAngle(Fields fields) {
        if (fields.text(5).equals("A")) {
            sample(
                    fields.text(2).equals("T") ? Reference.THEORETICAL : Reference.RELATIVE,
                    fields,
                    knots(fields.number(3), fields.text(4)),
                    fields.number(1));
        }
    }

    private void sample(Reference reference, Fields fields, double knots, double degrees) {
        boolean direction = degrees >= 0 && degrees <= 360;
        // A speed alone must not make its sentence the preferred source of a direction.
        if (Measurand.WIND_GUST.objection(knots).isEmpty()
                && (direction || winds.containsKey(reference) || reference != Reference.TRUE)) {
            winds.computeIfAbsent(reference, key -> new WindWindow())
                    .add(fields.at(), knots, direction ? degrees : Double.NaN);
        }
    }

    /** Groups of type, value, unit and name. Some makers put in stray fields, so each group is looked for. */
    private void transducers(Fields fields) {
        for (int i = 1; i + 3 < fields.all().size(); i++) {
            String unit = fields.text(i + 2);
            String group = fields.text(i) + " "
                    + fields.text(i + 3).toUpperCase(Locale.ROOT).replaceAll("[^A-Z]", "");
            if (group.matches("C (AIRTEMP|TEMPAIR|AIR|ENVOUTAIRT|ENVOUTSIDET)")) {
                take(Measurand.AIR_TEMPERATURE, fields, i + 1, unit);
            } else if (group.matches("C (WATERTEMP|TEMPWATER|WATER|ENVWATERT|WTHI)")) {
                take(Measurand.WATER_TEMPERATURE, fields, i + 1, unit);
            } else if (group.matches("P (BARO|BAROMETER|STNP|ENVATMOSP)") && unit.matches("[BP]")) {
                take(Measurand.AIR_PRESSURE, fields, i + 1, unit.equals("B") ? "bar" : "Pa");
            } else if (group.matches("H (HUMIDITY|HUMI?|RH|AIR|ENVOUTSIDEH)") && unit.equals("P")) {
                take(Measurand.HUMIDITY, fields, i + 1, "");
            }
        }
    }

    private void take(Measurand measurand, Fields fields, int index, String unit) {
        double value = fields.number(index);
        if (!Double.isNaN(value)) {
            measurand
                    .measure()
                    .unit(unit)
                    .ifPresent(known -> latest.put(measurand, measurand.at(fields.at(), value, known)));
        }
    }

    private static double knots(double speed, String letter) {
        return Measure.KNOTS
                .unit(SPEED_UNITS.getOrDefault(letter, ""))
                .map(unit -> unit.convert(speed))
                .orElse(Double.NaN);
    }

    private record Fields(List<String> all, Instant at) {
        String text(int index) {
            return index < all.size() ? all.get(index) : "";
        }

        double number(int index) {
            return Decimals.parse(text(index));
        }
    }
}
