package org.shorecast.catalog.weather;

import static org.shorecast.ais.layout.Code.code;
import static org.shorecast.ais.layout.Code.flag;
import static org.shorecast.ais.layout.Name.text;
import static org.shorecast.ais.layout.Quantity.direction;
import static org.shorecast.ais.layout.Quantity.signed;
import static org.shorecast.ais.layout.Quantity.unsigned;
import static org.shorecast.catalog.weather.Readings.airPressure;
import static org.shorecast.catalog.weather.Readings.airTemperature;
import static org.shorecast.catalog.weather.Readings.celsius;
import static org.shorecast.catalog.weather.Readings.celsiusFrom;
import static org.shorecast.catalog.weather.Readings.current;
import static org.shorecast.catalog.weather.Readings.height;
import static org.shorecast.catalog.weather.Readings.period;
import static org.shorecast.catalog.weather.Readings.salinity;
import static org.shorecast.catalog.weather.Readings.seaState;
import static org.shorecast.catalog.weather.Readings.trend;
import static org.shorecast.catalog.weather.Readings.wind;

import java.util.Locale;
import java.util.regex.Pattern;
import org.shorecast.ais.layout.Code;
import org.shorecast.ais.layout.Element;
import org.shorecast.ais.layout.Layout;
import org.shorecast.ais.layout.Quantity;
import org.shorecast.ais.layout.Stamp;
import org.shorecast.ais.layout.TimeField;
import org.shorecast.ais.layout.Variant;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Grid;
import org.shorecast.catalog.type.Place;

/** The 112-bit reports of the environmental message. Editions differ in a few widths, and in many special codes. */
final class SensorReports {
    private static final Quantity SITE = unsigned("siteId", "Site number", 7);
    private static final Layout ABOUT = Layout.of(Stamp.dayToMinute("observedAt", "As of"), SITE);
    private static final Layout MEASURED =
            Layout.of(Stamp.dayToMinute("observedAt", "Observed at").observation(), SITE);
    private static final Stamp FORECAST_AT = Stamp.dayToMinute("forecastAt", "Forecast for");

    private final boolean draft;
    private final boolean uscg;

    SensorReports(Edition edition) {
        this.draft = edition == Edition.NAV55;
        this.uscg = edition == Edition.USCG;
    }

    Variant all() {
        Variant reports = new Variant("report", "Report", 4, 108)
                .form(0, "location", "Site location", ABOUT, location())
                .form(1, "name", "Site name", ABOUT, text("name", "Name", 14).required())
                .form(2, "wind", "Wind", MEASURED, windReport())
                .form(3, "water-level", "Water level", MEASURED, waterLevel())
                .form(4, "current", "Current at up to three depths", MEASURED, flow(""), flow("2"), flow("3"), source())
                .form(5, "current-3d", "Current in three dimensions", MEASURED, vector(""), vector("2"), source())
                .form(6, "horizontal-current", "Current away from the sensor", MEASURED, horizontalCurrent())
                .form(7, "sea-state", "Sea state", MEASURED, seaStateReport())
                .form(8, "salinity", "Salinity", MEASURED, salinityReport())
                .form(9, "weather", "Weather", MEASURED, weather())
                .form(10, "air-gap", "Air gap", MEASURED, airGap(), uscg ? source() : Layout.of());
        return uscg
                ? reports.form(11, "wind-averaged", "Wind, with averaging time", MEASURED, averagedWind())
                : reports;
    }

    private Layout location() {
        Code owner = code("owner", "Owner", 4);
        if (draft) {
            owner.from(0, "Coastal directorate").from(3, "Port authority").absent(15);
        } else {
            owner.from(1, "Hydrographic office", "Inland waterway authority", "Coastal directorate")
                    .from(4, "Meteorological service", "Port authority", "Coast guard")
                    .from(14, "Regional")
                    .absent(0);
        }
        return Layout.of(
                uscg ? unsigned("version", "Version of the layout", 6).byDefault(2) : Layout.of(),
                Place.position("Position", Grid.FINE),
                uscg
                        ? unsigned("precision", "Decimals of a minute to show", 3)
                                .range(0, 4)
                                .byDefault(4)
                        : Layout.of(),
                unsigned("altitudeM", "Altitude above mean sea level", uscg ? 12 : 11)
                        .unit("m")
                        .step(0.1)
                        .range(0, draft ? 2045 : 2000)
                        .orMore()
                        .absent(draft ? 2047 : 2002),
                owner,
                code("timeout", "Readings expire after", 3)
                        .from(0, "Never", "10 minutes", "1 hour", "6 hours", "12 hours", "24 hours")
                        .byDefault(0));
    }

    private Layout windReport() {
        return Layout.of(
                winds(),
                direction("windGustDirectionDeg", "Gust direction").absent(360),
                source(),
                forecastWinds(),
                FORECAST_AT,
                forecastDuration());
    }

    private Layout averagedWind() {
        return Layout.of(
                winds(),
                unsigned("averagingTime", "Averaging time, as coded", 6).byDefault(0),
                source(),
                forecastWinds(),
                Stamp.time("forecastAt", "Forecast for", TimeField.HOUR, TimeField.MINUTE),
                forecastDuration());
    }

    private Layout winds() {
        return Layout.of(
                windSpeed("windSpeedKn", "Mean wind speed"),
                windSpeed("windGustKn", "Gust speed"),
                direction("windDirectionDeg", "Wind direction").absent(360));
    }

    private Layout forecastWinds() {
        return Layout.of(
                windSpeed("forecastWindSpeedKn", "Forecast wind speed"),
                windSpeed("forecastWindGustKn", "Forecast gust speed"),
                direction("forecastWindDirectionDeg", "Forecast wind direction").absent(360));
    }

    private Layout waterLevel() {
        Code datum = code("datum", "Datum", 5)
                .from(
                        0,
                        "MLLW",
                        "IGLD-85",
                        draft ? "Water depth" : "Local river",
                        "Station",
                        "MHHW",
                        "MHW",
                        "MSL",
                        "MLW")
                .from(8, "NGVD-29", "NAVD-88", "WGS-84", "LAT", "Pool", "Gauge");
        return Layout.of(
                flag("isDepth", "The level is a water depth"),
                level("waterLevelM", "Water level"),
                code("waterLevelTrend", "Trend", 2)
                        .from(0, "Rising", "Falling", "Steady")
                        .absent(3),
                draft ? datum.from(14, "Local river").absent(31) : datum.absent(14),
                source(),
                flag("forecastIsDepth", "The forecast is a water depth"),
                level("forecastWaterLevelM", "Forecast level"),
                FORECAST_AT,
                forecastDuration());
    }

    private Layout flow(String n) {
        return Layout.of(
                tenths(current("current" + n + "SpeedKn", ordinal(n) + " speed")),
                direction("current" + n + "DirectionDeg", ordinal(n) + " direction")
                        .absent(360),
                depth(n));
    }

    private Layout vector(String n) {
        return Layout.of(
                component(n, "North", 8), component(n, "East", 8), component(n, "Up", draft ? 9 : 8), depth(n));
    }

    private Quantity component(String n, String axis, int bits) {
        String name = "current" + n + axis + "Kn";
        String title = ordinal(n) + ", " + axis.toLowerCase(Locale.ROOT) + "ward";
        return uscg
                ? signed(name, title, 9)
                        .unit("kn")
                        .step(0.1)
                        .range(-250, 250)
                        .orLess()
                        .orMore()
                        .absent(-256)
                : tenths(unsigned(name, title, bits).unit("kn").step(0.1));
    }

    private Layout horizontalCurrent() {
        return uscg
                ? Layout.of(bearing(""), distance(""), flow(""), distance("2"), flow("2"), source())
                : Layout.of(bearing(""), distance(""), flow(""), bearing("2"), distance("2"), flow("2"));
    }

    private static Quantity bearing(String n) {
        return direction("current" + n + "BearingDeg", ordinal(n) + " bearing from the sensor")
                .absent(360);
    }

    private Quantity distance(String n) {
        Quantity metres = unsigned("current" + n + "DistanceM", ordinal(n) + " distance", uscg ? 9 : 7)
                .unit("m");
        if (draft) {
            return metres.range(0, 125).absent(127);
        }
        return uscg
                ? metres.range(0, 360).orMore().absent(362)
                : metres.range(0, 120).orMore().absent(122);
    }

    private Quantity depth(String n) {
        Quantity metres = unsigned("current" + n + "DepthM", ordinal(n) + " depth", 9)
                .unit("m")
                .range(0, 360);
        return draft ? metres.absent(511) : metres.orMore().absent(362);
    }

    private Layout seaStateReport() {
        Quantity depth = unsigned("waterTemperatureDepthM", "Thermometer depth", 7)
                .unit("m")
                .step(0.1)
                .range(0, 120);
        return Layout.of(
                tenths(height("swellHeightM", "Swell height")),
                period("swellPeriodS", "Swell period").absent(draft ? 63 : 61),
                direction("swellDirectionDeg", "Swell direction").absent(360),
                seaState().absent(draft ? 15 : 13),
                source("swellSource", "Source of the swell"),
                waterTemperature().absent(601),
                draft ? depth.absent(127) : depth.orMore().absent(122),
                source("waterTemperatureSource", "Source of the water temperature"),
                tenths(height("waveHeightM", "Significant wave height")),
                period("wavePeriodS", "Wave period").absent(draft ? 63 : 61),
                direction("waveDirectionDeg", "Wave direction").absent(360),
                source("waveSource", "Source of the waves"),
                salt());
    }

    private Layout salinityReport() {
        return Layout.of(
                waterTemperature().absent(draft ? 1022 : 601),
                unsigned("conductivitySm", "Conductivity", 10)
                        .unit("S/m")
                        .step(0.01)
                        .range(0, 700)
                        .orMore()
                        .absent(draft ? 1022 : 702),
                unsigned("waterPressureDbar", "Water pressure", 16)
                        .unit("dbar")
                        .step(0.1)
                        .range(0, 60_000)
                        .orMore()
                        .absent(draft ? 65_534 : 60_002),
                salt(),
                code("salinityMethod", "Salinity method", 2)
                        .from(0, "Measured", "PSS-78", "Other calculation")
                        .byDefault(0),
                source());
    }

    private Layout weather() {
        return Layout.of(
                airTemperature(),
                source("airTemperatureSource", "Source of the air temperature"),
                code("precipitation", "Precipitation", 2)
                        .from(0, "Rain", "Snow", "Rain and snow", uscg ? "None" : "Other")
                        .byDefault(3),
                unsigned("visibilityNm", "Visibility", 8)
                        .unit("NM")
                        .step(0.1)
                        .range(0, draft ? 250 : 240)
                        .orMore()
                        .absent(draft ? 254 : 242),
                draft || uscg
                        ? celsiusFrom(-20, "dewPointC", "Dew point", 10)
                                .range(0, 700)
                                .absent(draft ? 1023 : 701)
                        : celsius("dewPointC", "Dew point", 10).range(-200, 500).absent(501),
                source("dewPointSource", "Source of the dew point"),
                airPressure().absent(draft ? 511 : 403),
                trend("airPressureTrend", "Pressure tendency"),
                source("airPressureSource", "Source of the air pressure"),
                salt());
    }

    private static Layout airGap() {
        return Layout.of(
                clearance("airDraughtM", "Ship's air draught"),
                clearance("airGapM", "Air gap"),
                code("airGapTrend", "Trend", 2)
                        .from(0, "Steady", "Rising", "Falling")
                        .absent(3),
                clearance("forecastAirGapM", "Forecast air gap"),
                FORECAST_AT);
    }

    /** For all of a report's readings and forecasts. */
    private Element source() {
        return source(
                "source", "Source", "(?!report$|siteId$|observedAt$|datum$|isDepth$|salinityMethod$|averagingTime$).*");
    }

    /** For the readings whose names begin as its own does. */
    private Element source(String name, String title) {
        return source(name, title, name.replace("Source", "") + ".*");
    }

    private Element source(String name, String title, String values) {
        Code source = code(name, title, 3).from(0, "No data");
        if (draft) {
            source.from(1, "Quality-controlled", "Raw", "Predicted", "Nowcast").byDefault(2);
        } else {
            source.from(1, "Raw", "Quality-controlled", "Predicted", "Forecast", "Nowcast")
                    .byDefault(1);
        }
        return new SensorSource(name, source.from(7, "No sensor"), Pattern.compile(values));
    }

    private Quantity windSpeed(String name, String title) {
        return wind(name, title).range(0, draft ? 125 : 120).orMore().absent(draft ? 127 : 122);
    }

    /** The codes that current speeds and wave heights share. */
    private Quantity tenths(Quantity field) {
        return field.range(0, draft ? 250 : 245).orMore().absent(draft ? 255 : 247);
    }

    private Quantity salt() {
        return salinity().orMore().absent(draft ? 510 : 502);
    }

    /** Some decoders of the international message take 255 for "not available". */
    private Quantity forecastDuration() {
        return unsigned("forecastDurationMin", "Forecast holds for", 8)
                .unit("min")
                .range(1, uscg ? 255 : 254)
                .absent(0);
    }

    private static Quantity waterTemperature() {
        return celsiusFrom(-10, "waterTemperatureC", "Water temperature", 10).range(0, 600);
    }

    private static Quantity level(String name, String title) {
        return signed(name, title, 16)
                .unit("m")
                .step(0.01)
                .range(-32_766, 32_766)
                .orLess()
                .orMore()
                .absent(-32_768);
    }

    private static Quantity clearance(String name, String title) {
        return unsigned(name, title, 13)
                .unit("m")
                .step(0.01)
                .range(1, 8190)
                .orMore()
                .absent(0);
    }

    private static String ordinal(String n) {
        return ("Current " + n).strip();
    }
}
