package org.shorecast.formats.readings;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.Decimals;

/** A weather instrument that speaks NMEA 0183. Sentences carry no time but that of their arrival. */
public final class Instrument {
    private static final Pattern SENTENCE =
            Pattern.compile("[$!]((P[A-Z0-9]{3,9}|[A-Z][A-Z0-9][A-Z]{3}),[^*$]*)(?:\\*(\\p{XDigit}{2}))?");
    private static final Set<String> WEATHER = Set.of("MDA", "MWD", "MWV", "MTW", "MTA", "MHU", "MMB", "XDR");
    private static final int MOST_UNUSED = 30;
    private static final Duration WIND_SILENCE = Duration.ofMinutes(1);

    /**
     * What a wind direction is measured from, best first. By the standard MWV's "true" wind is an angle from the zero mark as
     * well, but some instruments have already turned it to north, so it is taken last.
     */
    private enum Reference {
        TRUE,
        MAGNETIC,
        RELATIVE,
        THEORETICAL
    }

    private final Map<Reference, WindWindow> winds = new EnumMap<>(Reference.class);
    private final Map<Reference, Double> offsets = new EnumMap<>(Reference.class);
    private final Map<Measurand, Reading> latest = new EnumMap<>(Measurand.class);
    private final Set<String> unused = new TreeSet<>();
    private final Xdr xdr;
    private @Nullable Reading stationPressure;
    private int damaged;
    private int sound;
    private int garbage;

    /**
     * @param relativeOffsetDeg the true bearing of the sensor's zero mark
     * @param magneticOffsetDeg the magnetic variation, east positive
     */
    public Instrument(@Nullable Double relativeOffsetDeg, @Nullable Double magneticOffsetDeg) {
        this(relativeOffsetDeg, magneticOffsetDeg, List.of());
    }

    public Instrument(
            @Nullable Double relativeOffsetDeg, @Nullable Double magneticOffsetDeg, List<Transducer> transducers) {
        xdr = new Xdr(transducers);
        offsets.put(Reference.TRUE, 0.0);
        if (magneticOffsetDeg != null) {
            offsets.put(Reference.MAGNETIC, magneticOffsetDeg);
        }
        if (relativeOffsetDeg != null) {
            offsets.put(Reference.THEORETICAL, relativeOffsetDeg);
            offsets.put(Reference.RELATIVE, relativeOffsetDeg);
        }
    }

    /** Takes any line. */
    public synchronized void hear(String line, Instant at) {
        Matcher sentence = SENTENCE.matcher(line);
        if (!sentence.find()) {
            garbage += line.chars().anyMatch(c -> c >= '~') ? 1 : 0;
            note(line.chars().anyMatch(c -> c >= '~') || line.isBlank() ? "" : "text that is not NMEA");
            return;
        }
        String formatter = sentence.group(2).startsWith("P")
                ? sentence.group(2)
                : sentence.group(2).substring(2);
        boolean checked = sentence.group(3) != null
                && Integer.parseInt(sentence.group(3), 16)
                        == sentence.group(1).chars().reduce(0, (sum, c) -> sum ^ c);
        sound += checked ? 1 : 0;
        if (!WEATHER.contains(formatter)) {
            note(checked ? formatter : "");
        } else if (checked) {
            read(formatter, new Fields(List.of(sentence.group(1).split(",", -1)), at));
        } else {
            damaged++;
        }
    }

    private void read(String formatter, Fields fields) {
        switch (formatter) {
            case "MDA" -> composite(fields);
            case "MWD" -> wind(fields, 1);
            case "MWV" -> windAngle(fields);
            case "MTW" -> take(Measurand.WATER_TEMPERATURE, fields, 1, fields.text(2));
            case "MTA" -> take(Measurand.AIR_TEMPERATURE, fields, 1, fields.text(2));
            case "MMB" -> pressure(fields);
            case "MHU" -> {
                take(Measurand.HUMIDITY, fields, 1, "");
                take(Measurand.DEW_POINT, fields, 3, fields.text(4));
            }
            default -> transducers(fields);
        }
    }

    /** The sentences and XDR values that have arrived and are not used. */
    public synchronized List<String> unused() {
        return List.copyOf(unused);
    }

    /** True if what arrives is mostly no text at all, as at a wrong baud rate. */
    public synchronized boolean isGarbled() {
        return garbage > sound;
    }

    /** How many weather sentences had a wrong checksum, or none. */
    public synchronized int damaged() {
        return damaged;
    }

    /** The newest of each reading, under its own time. Wind is left out until it has been heard for {@code windSpan}. */
    public synchronized List<Reading> readings(Instant now, Duration windSpan) {
        var readings = new ArrayList<>(latest.values());
        // Station pressure never displaces sea-level pressure.
        if (stationPressure != null && !latest.containsKey(Measurand.AIR_PRESSURE)) {
            readings.add(stationPressure);
        }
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

    /** Inches of mercury, then bars. */
    private void pressure(Fields fields) {
        take(Measurand.AIR_PRESSURE, fields, 1, "inHg");
        take(Measurand.AIR_PRESSURE, fields, 3, "bar");
    }

    private void composite(Fields fields) {
        pressure(fields);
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
                fields.number(magnetic ? first + 2 : first),
                0);
    }

    /** Gill gives its own status code in place of the letter: zero is good. */
    private void windAngle(Fields fields) {
        if (fields.text(5).matches("A|0+")) {
            sample(
                    fields.text(2).equals("T") ? Reference.THEORETICAL : Reference.RELATIVE,
                    fields,
                    knots(fields.number(3), fields.text(4)),
                    fields.number(1),
                    0);
        } else {
            note("MWV that its instrument marks as not valid");
        }
    }

    private void sample(Reference reference, Fields fields, double knots, double degrees, double gustKn) {
        boolean direction = degrees >= 0 && degrees <= 360;
        // A speed alone must not make its sentence the preferred source of a direction.
        if (Measurand.WIND_GUST.objection(knots).isEmpty()
                && (direction || winds.containsKey(reference) || reference != Reference.TRUE)) {
            winds.computeIfAbsent(reference, key -> new WindWindow())
                    .add(fields.at(), knots, direction ? degrees : Double.NaN, gustKn);
        }
    }

    private void transducers(Fields fields) {
        var wind = new EnumMap<Measurand, Double>(Measurand.class);
        for (Xdr.Value value : xdr.read(fields.all(), this::note)) {
            Measurand measurand = value.measurand();
            Reading reading = measurand.at(fields.at(), value.value(), new Measure.Unit("", 1, 0));
            if (List.of(Measurand.WIND_SPEED, Measurand.WIND_GUST, Measurand.WIND_DIRECTION)
                    .contains(measurand)) {
                wind.put(measurand, value.value());
            } else if (value.ofTheStation()) {
                stationPressure = reading;
            } else {
                latest.put(measurand, reading);
            }
        }
        double gustKn = wind.getOrDefault(Measurand.WIND_GUST, 0.0);
        if (wind.containsKey(Measurand.WIND_SPEED)) {
            sample(
                    Reference.RELATIVE,
                    fields,
                    wind.getOrDefault(Measurand.WIND_SPEED, 0.0),
                    wind.getOrDefault(Measurand.WIND_DIRECTION, Double.NaN),
                    Measurand.WIND_GUST.objection(gustKn).isEmpty() ? gustKn : 0);
        } else if (!wind.isEmpty()) {
            note("XDR wind without its mean speed in the same sentence");
        }
    }

    private void note(String what) {
        if (!what.isEmpty() && unused.size() < MOST_UNUSED) {
            unused.add(what);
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
        return Xdr.unitOf(Measure.KNOTS, letter)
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
