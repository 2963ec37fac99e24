package org.shorecast.catalog.seaway;

import static org.shorecast.ais.layout.Code.code;
import static org.shorecast.ais.layout.Code.flag;
import static org.shorecast.ais.layout.Fixed.spare;
import static org.shorecast.ais.layout.Quantity.direction;
import static org.shorecast.ais.layout.Quantity.signed;
import static org.shorecast.ais.layout.Quantity.unsigned;

import java.time.Duration;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.layout.Element;
import org.shorecast.ais.layout.Layout;
import org.shorecast.ais.layout.Quantity;
import org.shorecast.ais.layout.Repeat;
import org.shorecast.ais.layout.Stamp;
import org.shorecast.catalog.Trait;
import org.shorecast.catalog.type.Format;
import org.shorecast.catalog.type.Grid;
import org.shorecast.catalog.type.MessageType;
import org.shorecast.catalog.type.Place;

/** FI 1: readings from up to six stations. */
public final class SeawayReadings {
    /** The Seaway refreshes most readings hourly. */
    private static final Duration HOURLY = Duration.ofMinutes(75);

    private static final Layout STATION = Layout.of(
            Stamp.monthToMinute("observedAt", "Observed at").observation(),
            Seaway.name("stationId", "Station ID", 7).asSubject(),
            Place.position("Position", Grid.COARSE).optional());
    private static final Layout WIND_FIELDS = Layout.of(
            windSpeed("windSpeedKn", "Mean wind speed"),
            windSpeed("windGustKn", "Gust speed"),
            direction("windDirectionDeg", "Wind direction").absent(511));
    private static final Quantity WATER_TEMPERATURE = temperature("waterTemperatureC", "Water temperature");

    public static final MessageType WEATHER = type("weather", "weather station", HOURLY)
            .in(reports(
                    1,
                    4,
                    WIND_FIELDS,
                    unsigned("airPressureHpa", "Air pressure", 14)
                            .unit("hPa")
                            .step(0.1)
                            .range(0, 16_382)
                            .absent(16_383),
                    temperature("airTemperatureC", "Air temperature"),
                    temperature("dewPointC", "Dew point"),
                    unsigned("visibilityKm", "Visibility", 8)
                            .unit("km")
                            .step(0.1)
                            .range(0, 253)
                            .orMore()
                            .absent(255),
                    WATER_TEMPERATURE));

    public static final MessageType WIND = type("wind", "wind", Duration.ofMinutes(30))
            .in(reports(2, 6, WIND_FIELDS, spare(4)).unverified(Seaway.NOT_RECORDED));

    public static final MessageType WATER_LEVEL = type("water-level", "water level", HOURLY)
            .in(reports(
                    3,
                    6,
                    flag("isDepth", "The level is a water depth"),
                    signed("waterLevelM", "Water level", 16)
                            .unit("m")
                            .step(0.01)
                            .range(-32_766, 32_766)
                            .orLess()
                            .orMore()
                            .absent(-32_768),
                    code("datum", "Datum", 2).from(0, "MLLW", "IGLD-85").byDefault(1),
                    spare(14)));

    public static final MessageType CURRENT = type("current", "current", HOURLY)
            .in(reports(
                            4,
                            6,
                            unsigned("currentSpeedKn", "Current speed", 8)
                                    .unit("kn")
                                    .step(0.1)
                                    .range(0, 253)
                                    .orMore()
                                    .absent(255),
                            direction("currentDirectionDeg", "Current direction")
                                    .absent(511),
                            spare(16))
                    .unverified(Seaway.NOT_RECORDED));

    public static final MessageType SALINITY = type("salinity", "salinity", HOURLY)
            .in(reports(
                            5,
                            6,
                            unsigned("salinityPpt", "Salinity", 10)
                                    .unit("PSU")
                                    .step(0.1)
                                    .range(0, 1022)
                                    .absent(1023),
                            WATER_TEMPERATURE,
                            spare(13))
                    .unverified(Seaway.NOT_RECORDED));

    public static final MessageType FLOW = type("flow", "water flow", HOURLY)
            .in(reports(
                            6,
                            6,
                            unsigned("flowM3s", "Flow", 14)
                                    .unit("m³/s")
                                    .range(0, 16_382)
                                    .absent(16_383),
                            spare(19))
                    .unverified(Seaway.NOT_RECORDED));

    private SeawayReadings() {}

    private static MessageType type(String name, String what, Duration life) {
        return MessageType.named(
                        "seaway-" + name,
                        "Seaway " + what,
                        "St Lawrence Seaway " + what + " reports, one for each station.")
                .with(Trait.MET_HYDRO)
                .holdsFor(life);
    }

    private static Format reports(int subId, int most, Element... readings) {
        Repeat reports = Repeat.upTo(most, "reports", "Reports", Layout.of(STATION, Layout.of(readings)));
        // Some stations add a byte.
        return Seaway.format(Carrier.BROADCAST_BINARY, 1, subId, reports).heardWithExtraByte();
    }

    private static Quantity windSpeed(String name, String title) {
        return unsigned(name, title, 10)
                .unit("kn")
                .step(0.1)
                .range(0, 1021)
                .orMore()
                .absent(1023);
    }

    private static Quantity temperature(String name, String title) {
        return signed(name, title, 10)
                .unit("°C")
                .step(0.1)
                .range(-510, 510)
                .orLess()
                .orMore()
                .absent(-512);
    }
}
