package org.shorecast.catalog.weather;

import static org.shorecast.ais.layout.Code.code;
import static org.shorecast.ais.layout.Code.flag;
import static org.shorecast.ais.layout.Fixed.spare;
import static org.shorecast.ais.layout.Quantity.direction;
import static org.shorecast.ais.layout.Quantity.unsigned;
import static org.shorecast.catalog.weather.Readings.airPressure;
import static org.shorecast.catalog.weather.Readings.airTemperature;
import static org.shorecast.catalog.weather.Readings.celsius;
import static org.shorecast.catalog.weather.Readings.celsiusFrom;
import static org.shorecast.catalog.weather.Readings.current;
import static org.shorecast.catalog.weather.Readings.height;
import static org.shorecast.catalog.weather.Readings.humidity;
import static org.shorecast.catalog.weather.Readings.period;
import static org.shorecast.catalog.weather.Readings.salinity;
import static org.shorecast.catalog.weather.Readings.seaState;
import static org.shorecast.catalog.weather.Readings.trend;
import static org.shorecast.catalog.weather.Readings.wind;

import java.time.Duration;
import org.shorecast.ais.layout.Code;
import org.shorecast.ais.layout.Stamp;
import org.shorecast.catalog.Trait;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Format;
import org.shorecast.catalog.type.Grid;
import org.shorecast.catalog.type.MessageType;
import org.shorecast.catalog.type.Place;

/** Meteorological and hydrographic data: SN.1/Circ.289 FI 31, and SN/Circ.236 FI 11 before it. */
public final class MetHydro {
    private static final Stamp OBSERVED =
            Stamp.dayToMinute("observedAt", "Observed at").observation();
    private static final Code PRECIPITATION = code("precipitation", "Precipitation", 3)
            .from(1, "Rain", "Thunderstorm", "Freezing rain", "Mixed or ice", "Snow")
            .absent(7);
    private static final Code ICE = code("ice", "Ice", 2).noYes(0, 1).absent(3);

    private static final Format CIRC_289 = Format.of(Edition.IMO289)
            .broadcast(1, 31)
            .heardWithExtraByte()
            .fields(
                    Place.position("Position", Grid.COARSE),
                    flag("positionAccurate", "Position is better than 10 m"),
                    OBSERVED,
                    wind("windSpeedKn", "Mean wind speed")
                            .range(0, 125)
                            .orMore()
                            .absent(127),
                    wind("windGustKn", "Gust speed").range(0, 125).orMore().absent(127),
                    direction("windDirectionDeg", "Wind direction").absent(360),
                    direction("windGustDirectionDeg", "Gust direction").absent(360),
                    airTemperature(),
                    humidity().absent(101),
                    celsius("dewPointC", "Dew point", 10).range(-200, 500).absent(501),
                    airPressure().absent(511),
                    trend("airPressureTrend", "Pressure tendency"),
                    Visibility.WITH_FLAG,
                    unsigned("waterLevelM", "Water level", 12)
                            .unit("m")
                            .step(0.01)
                            .offset(-10)
                            .range(0, 4000)
                            .absent(4001),
                    trend("waterLevelTrend", "Water level trend"),
                    current("currentSpeedKn", "Surface current speed")
                            .range(0, 250)
                            .orMore()
                            .absent(255),
                    direction("currentDirectionDeg", "Surface current direction")
                            .absent(360),
                    current("current2SpeedKn", "Current 2 speed")
                            .range(0, 250)
                            .orMore()
                            .absent(255),
                    direction("current2DirectionDeg", "Current 2 direction").absent(360),
                    unsigned("current2DepthM", "Current 2 depth", 5)
                            .unit("m")
                            .range(0, 30)
                            .absent(31),
                    current("current3SpeedKn", "Current 3 speed")
                            .range(0, 250)
                            .orMore()
                            .absent(255),
                    direction("current3DirectionDeg", "Current 3 direction").absent(360),
                    unsigned("current3DepthM", "Current 3 depth", 5)
                            .unit("m")
                            .range(0, 30)
                            .absent(31),
                    height("waveHeightM", "Significant wave height")
                            .range(0, 250)
                            .orMore()
                            .absent(255),
                    period("wavePeriodS", "Wave period").absent(63),
                    direction("waveDirectionDeg", "Wave direction").absent(360),
                    height("swellHeightM", "Swell height")
                            .range(0, 250)
                            .orMore()
                            .absent(255),
                    period("swellPeriodS", "Swell period").absent(63),
                    direction("swellDirectionDeg", "Swell direction").absent(360),
                    seaState().absent(13),
                    celsius("waterTemperatureC", "Water temperature", 10)
                            .range(-100, 500)
                            .absent(501),
                    PRECIPITATION,
                    salinity().orMore().absent(510),
                    ICE,
                    spare(10));

    private static final Format CIRC_236 = Format.of(Edition.IMO236)
            .alsoIn(Edition.NAV55)
            .broadcast(1, 11)
            .heardWithExtraByte()
            .unverified("The circular gives no coding for negative values or pressure; the offsets are those in use.")
            .fields(
                    Place.position("Position", Grid.COARSE).latitudeFirst(),
                    OBSERVED,
                    wind("windSpeedKn", "Mean wind speed").range(0, 120).absent(127),
                    wind("windGustKn", "Gust speed").range(0, 120).absent(127),
                    direction("windDirectionDeg", "Wind direction").absent(511),
                    direction("windGustDirectionDeg", "Gust direction").absent(511),
                    celsiusFrom(-60, "airTemperatureC", "Air temperature", 11)
                            .range(0, 1200)
                            .absent(2047),
                    humidity().absent(127),
                    celsiusFrom(-20, "dewPointC", "Dew point", 10).range(0, 700).absent(1023),
                    unsigned("airPressureHpa", "Air pressure", 9)
                            .unit("hPa")
                            .offset(800)
                            .range(0, 400)
                            .absent(511),
                    trend("airPressureTrend", "Pressure tendency"),
                    unsigned("visibilityNm", "Visibility", 8)
                            .unit("NM")
                            .step(0.1)
                            .range(0, 250)
                            .absent(255),
                    unsigned("waterLevelM", "Water level", 9)
                            .unit("m")
                            .step(0.1)
                            .offset(-10)
                            .range(0, 400)
                            .absent(511),
                    trend("waterLevelTrend", "Water level trend"),
                    current("currentSpeedKn", "Surface current speed")
                            .range(0, 250)
                            .absent(255),
                    direction("currentDirectionDeg", "Surface current direction")
                            .absent(511),
                    current("current2SpeedKn", "Current 2 speed").range(0, 250).absent(255),
                    direction("current2DirectionDeg", "Current 2 direction").absent(511),
                    unsigned("current2DepthM", "Current 2 depth", 5)
                            .unit("m")
                            .range(0, 30)
                            .absent(31),
                    current("current3SpeedKn", "Current 3 speed").range(0, 250).absent(255),
                    direction("current3DirectionDeg", "Current 3 direction").absent(511),
                    unsigned("current3DepthM", "Current 3 depth", 5)
                            .unit("m")
                            .range(0, 30)
                            .absent(31),
                    height("waveHeightM", "Significant wave height")
                            .range(0, 250)
                            .absent(255),
                    period("wavePeriodS", "Wave period").absent(63),
                    direction("waveDirectionDeg", "Wave direction").absent(511),
                    height("swellHeightM", "Swell height").range(0, 250).absent(255),
                    period("swellPeriodS", "Swell period").absent(63),
                    direction("swellDirectionDeg", "Swell direction").absent(511),
                    seaState().absent(15),
                    celsiusFrom(-10, "waterTemperatureC", "Water temperature", 10)
                            .range(0, 600)
                            .absent(1023),
                    PRECIPITATION,
                    salinity().absent(511),
                    ICE,
                    spare(6));

    public static final MessageType TYPE = MessageType.named(
                    "met-hydro", "Met/hydro", "Weather, water level, currents and waves measured at one place.")
            .with(Trait.MET_HYDRO)
            .every(Duration.ofMinutes(12))
            .holdsFor(Readings.FRESH)
            .in(CIRC_289)
            .in(CIRC_236);

    private MetHydro() {}
}
