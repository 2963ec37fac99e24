package org.shorecast.formats.readings;

import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shorecast.input.Input;

/** What instruments measure: its name among a site's readings, what nature allows, and what loggers call it. */
public enum Measurand {
    WIND_SPEED("windSpeedKn", Measure.KNOTS, 0, 200, "(avg|average|mean)?(wind(speed|spd)|wspd|ws)(avg|average|mean)?"),
    WIND_GUST("windGustKn", Measure.KNOTS, 0, 250, "(wind)?gusts?(speed)?|gst"),
    WIND_DIRECTION("windDirectionDeg", Measure.DEGREES, 0, 360, "wind(direction|dir)|wdir|wd"),
    GUST_DIRECTION("windGustDirectionDeg", Measure.DEGREES, 0, 360, "(wind)?gust(direction|dir)"),
    AIR_TEMPERATURE("airTemperatureC", Measure.CELSIUS, -90, 60, "air(temperature|temp|t)|atmp"),
    HUMIDITY("humidityPercent", Measure.PERCENT, 0, 100, "(relative|rel)?humidity|rh"),
    DEW_POINT("dewPointC", Measure.CELSIUS, -90, 50, "dewpoint(temperature|temp)?|dewpt?"),
    AIR_PRESSURE(
            "airPressureHpa",
            Measure.HECTOPASCALS,
            700,
            1100,
            "(air|barometric|atmospheric|baro)?pressure|barometer|baro|pres|bp"),
    VISIBILITY("visibilityNm", Measure.MILES, 0, 200, "visibility|vis"),
    /** Wide enough for a lake's height above the sea. */
    WATER_LEVEL("waterLevelM", Measure.METRES, -50, 500, "(water|sea|tide)level|tideheight|level|lvl|tide|wl"),
    CURRENT_SPEED("currentSpeedKn", Measure.KNOTS, 0, 30, "(surface)?current(speed|spd)"),
    CURRENT_DIRECTION("currentDirectionDeg", Measure.DEGREES, 0, 360, "(surface)?current(direction|dir)"),
    CURRENT_2_SPEED("current2SpeedKn", Measure.KNOTS, 0, 30, "current2speed"),
    CURRENT_2_DIRECTION("current2DirectionDeg", Measure.DEGREES, 0, 360, "current2direction"),
    CURRENT_2_DEPTH("current2DepthM", Measure.METRES, 0, 11_000, "current2depth"),
    CURRENT_3_SPEED("current3SpeedKn", Measure.KNOTS, 0, 30, "current3speed"),
    CURRENT_3_DIRECTION("current3DirectionDeg", Measure.DEGREES, 0, 360, "current3direction"),
    CURRENT_3_DEPTH("current3DepthM", Measure.METRES, 0, 11_000, "current3depth"),
    WAVE_HEIGHT("waveHeightM", Measure.METRES, 0, 35, "(significant|sig)?waveheight|wvht|hs|hm0"),
    WAVE_PERIOD("wavePeriodS", Measure.SECONDS, 0, 60, "(peak|dominant)?waveperiod|tp"),
    WAVE_DIRECTION("waveDirectionDeg", Measure.DEGREES, 0, 360, "wave(direction|dir)"),
    SWELL_HEIGHT("swellHeightM", Measure.METRES, 0, 35, "swellheight"),
    SWELL_PERIOD("swellPeriodS", Measure.SECONDS, 0, 60, "swellperiod"),
    SWELL_DIRECTION("swellDirectionDeg", Measure.DEGREES, 0, 360, "swell(direction|dir)"),
    WATER_TEMPERATURE("waterTemperatureC", Measure.CELSIUS, -5, 50, "(water|sea)(temperature|temp)|wtmp|sst"),
    SALINITY("salinityPpt", Measure.SALINITY, 0, 70, "salinity|sal"),
    AIR_GAP("airGapM", Measure.METRES, 0, 300, "airgap");

    /** Not measured but judged: steady, falling or rising. */
    public static final String PRESSURE_TREND = "airPressureTrend";

    public static final String LEVEL_TREND = "waterLevelTrend";

    private final String field;
    private final Measure measure;
    private final int lowest;
    private final int highest;
    private final Pattern headings;

    Measurand(String field, Measure measure, int lowest, int highest, String headings) {
        this.field = field;
        this.measure = measure;
        this.lowest = lowest;
        this.highest = highest;
        this.headings = Pattern.compile(headings);
    }

    public static Optional<Measurand> named(String field) {
        return Arrays.stream(values())
                .filter(measurand -> measurand.field.equals(field))
                .findFirst();
    }

    /** "air pressure" for airPressureHpa; the field's own name where it is not a measurand's. */
    public static String inWords(String field) {
        return named(field)
                .map(measurand -> Input.nameOf(measurand).replace('-', ' '))
                .orElse(field);
    }

    public String field() {
        return field;
    }

    public Measure measure() {
        return measure;
    }

    /** Why no instrument in working order gives this value, if none does. */
    public Optional<String> objection(double value) {
        return value >= lowest && value <= highest
                ? Optional.empty()
                : Optional.of("outside the physical range, " + lowest + " to " + highest + " " + measure.symbol());
    }

    boolean isHeaded(String key) {
        return headings.matcher(key).matches();
    }

    Reading at(Instant time, double value, String unit) {
        return at(time, value, measure.unit(unit).orElseThrow());
    }

    Reading at(Instant time, double value, Measure.Unit unit) {
        double converted = unit.convert(value);
        // Instruments write north as 360, which on the air means "not available".
        return Reading.of(field, time, measure == Measure.DEGREES && converted == 360 ? 0 : converted);
    }
}
