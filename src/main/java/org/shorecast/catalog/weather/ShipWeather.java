package org.shorecast.catalog.weather;

import static org.shorecast.ais.layout.Code.code;
import static org.shorecast.ais.layout.Fixed.constant;
import static org.shorecast.ais.layout.Fixed.spare;
import static org.shorecast.ais.layout.Group.group;
import static org.shorecast.ais.layout.Name.text;
import static org.shorecast.ais.layout.Quantity.direction;
import static org.shorecast.ais.layout.Quantity.unsigned;
import static org.shorecast.catalog.weather.Readings.airPressure;
import static org.shorecast.catalog.weather.Readings.airTemperature;
import static org.shorecast.catalog.weather.Readings.celsius;
import static org.shorecast.catalog.weather.Readings.height;
import static org.shorecast.catalog.weather.Readings.humidity;
import static org.shorecast.catalog.weather.Readings.period;
import static org.shorecast.catalog.weather.Readings.wind;

import org.shorecast.ais.layout.Decoding;
import org.shorecast.ais.layout.Element;
import org.shorecast.ais.layout.Encoding;
import org.shorecast.ais.layout.Group;
import org.shorecast.ais.layout.Layout;
import org.shorecast.ais.layout.Quantity;
import org.shorecast.ais.layout.Schema;
import org.shorecast.ais.layout.Stamp;
import org.shorecast.ais.layout.Table;
import org.shorecast.ais.layout.TimeField;
import org.shorecast.catalog.Trait;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Format;
import org.shorecast.catalog.type.Grid;
import org.shorecast.catalog.type.MessageType;
import org.shorecast.catalog.type.Place;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ObjectNode;

/** Weather observation from ship: SN.1/Circ.289 FI 21. Its first bit chooses between two unrelated layouts. */
public final class ShipWeather {
    public static final MessageType PLAIN = MessageType.named(
                    "ship-weather", "Weather from ship", "A ship's own weather observation.")
            .with(Trait.FROM_SHIPS)
            .holdsFor(Readings.FRESH)
            .in(Format.of(Edition.IMO289)
                    .broadcast(1, 21)
                    .unverified(
                            "Decoders disagree on the water temperature (signed here; some count it from -10 °C) and "
                                    + "on the humidity's not-available code. The \"or more\" codes are assumed from met/hydro.")
                    .fields(
                            constant("Variant", 1, 0),
                            text("place", "Place", 20).asSubject(),
                            Place.position("Position", Grid.COARSE).optional(),
                            Stamp.dayToMinute("observedAt", "Observed at").observation(),
                            code("weather", "Present weather", 4)
                                    .from(
                                            0,
                                            "Clear",
                                            "Cloudy",
                                            "Rain",
                                            "Fog",
                                            "Snow",
                                            "Typhoon or hurricane",
                                            "Monsoon",
                                            "Thunderstorm")
                                    .absent(8),
                            Visibility.WITH_FLAG,
                            humidity().absent(101),
                            wind("windSpeedKn", "Mean wind speed")
                                    .range(0, 125)
                                    .orMore()
                                    .absent(127),
                            direction("windDirectionDeg", "Wind direction").absent(360),
                            airPressure().absent(403),
                            unsigned("airPressureTendency", "Pressure tendency (WMO FM 13 code)", 4)
                                    .range(0, 8)
                                    .absent(15),
                            airTemperature(),
                            celsius("waterTemperatureC", "Water temperature", 10)
                                    .range(-100, 500)
                                    .absent(501),
                            period("wavePeriodS", "Wave period").absent(63),
                            height("waveHeightM", "Significant wave height")
                                    .range(0, 250)
                                    .orMore()
                                    .absent(255),
                            direction("waveDirectionDeg", "Wave direction").absent(360),
                            height("swellHeightM", "Swell height")
                                    .range(0, 250)
                                    .orMore()
                                    .absent(255),
                            direction("swellDirectionDeg", "Swell direction").absent(360),
                            period("swellPeriodS", "Swell period").absent(63),
                            spare(3)));

    public static final MessageType WMO = MessageType.named(
                    "ship-weather-wmo", "Weather from ship (WMO)", "A ship's observation in the codes of the WMO.")
            .with(Trait.FROM_SHIPS)
            .holdsFor(Readings.FRESH)
            .in(Format.of(Edition.IMO289)
                    .broadcast(1, 21)
                    .unverified("The order of the two past-weather fields, and the pressure's not-available code.")
                    .fields(
                            constant("Variant", 1, 1),
                            WmoPosition.HUNDREDTHS,
                            Stamp.time(
                                            "observedAt",
                                            "Observed at",
                                            TimeField.WMO_MONTH,
                                            TimeField.WMO_DAY,
                                            TimeField.WMO_HOUR,
                                            TimeField.WMO_TEN_MINUTES)
                                    .observation(),
                            angle("courseDeg", "Course over ground", 7, 5).note("0 is stopped, 360 is north."),
                            speed("speedMps", "Speed over ground", 5)
                                    .range(0, 29)
                                    .orMore(),
                            angle("headingDeg", "Heading", 7, 5).range(1, 72).note(""),
                            wmo("airPressureHpa", "Sea-level pressure", 11)
                                    .unit("hPa")
                                    .step(0.1)
                                    .offset(900)
                                    .range(0, 2000),
                            wmo("airPressureChangeHpa", "Pressure change in 3 hours", 10)
                                    .unit("hPa")
                                    .step(0.1)
                                    .offset(-50)
                                    .range(0, 1000),
                            bufr("airPressureTendency", "Pressure tendency", 4, "010063")
                                    .range(0, 8),
                            angle("windDirectionDeg", "True wind direction", 7, 5),
                            speed("windSpeedMps", "True wind speed", 8),
                            angle("relativeWindDirectionDeg", "Relative wind direction", 7, 5),
                            speed("relativeWindSpeedMps", "Relative wind speed", 8),
                            speed("windGustMps", "Gust speed", 8),
                            angle("windGustDirectionDeg", "Gust direction", 7, 5),
                            wmo("airTemperatureK", "Air temperature", 10)
                                    .unit("K")
                                    .step(0.1)
                                    .offset(223)
                                    .range(0, 1000),
                            humidity().absent(127),
                            wmo("waterTemperatureK", "Sea temperature", 9)
                                    .unit("K")
                                    .step(0.1)
                                    .offset(268)
                                    .range(0, 500),
                            wmo("visibilityM", "Visibility", 6)
                                    .unit("m")
                                    .step(13.073)
                                    .squared(),
                            bufr("presentWeather", "Present weather", 9, "020003"),
                            bufr("pastWeather1", "Past weather 1", 5, "020004"),
                            bufr("pastWeather2", "Past weather 2", 5, "020005"),
                            wmo("cloudCoverPercent", "Total cloud", 4)
                                    .unit("%")
                                    .step(10)
                                    .range(0, 10),
                            bufr("lowCloudAmount", "Low cloud amount", 4, "020011"),
                            bufr("lowCloudType", "Low cloud type", 6, "020012"),
                            bufr("middleCloudType", "Middle cloud type", 6, "020012"),
                            bufr("highCloudType", "High cloud type", 6, "020012"),
                            wmo("cloudBaseM", "Cloud base", 7)
                                    .unit("m")
                                    .step(0.16)
                                    .squared()
                                    .range(0, 125)
                                    .orMore(),
                            waves("wave", "Wind wave"),
                            angle("swellDirectionDeg", "Swell direction", 6, 10),
                            waves("swell", "Swell"),
                            angle("swell2DirectionDeg", "Swell 2 direction", 6, 10),
                            waves("swell2", "Swell 2"),
                            wmo("iceDepositCm", "Ice deposit", 7).unit("cm"),
                            bufr("iceAccretionRate", "Rate of ice accretion", 3, "020032"),
                            bufr("iceAccretionCause", "Cause of ice accretion", 3, "020033"),
                            bufr("seaIceConcentration", "Sea-ice concentration", 5, "020034"),
                            bufr("iceAmountAndType", "Amount and type of ice", 4, "020035"),
                            bufr("iceSituation", "Ice situation", 5, "020036"),
                            bufr("iceDevelopment", "Ice development", 5, "020037"),
                            angle("iceEdgeBearingDeg", "Bearing of the ice edge", 4, 45)
                                    .range(1, 8)
                                    .note("")));

    private ShipWeather() {}

    /** In WMO codes, all ones is "not available". */
    private static Quantity wmo(String name, String title, int bits) {
        int allOnes = (1 << bits) - 1;
        return unsigned(name, title, bits).range(0, allOnes - 1).absent(allOnes);
    }

    private static Quantity bufr(String name, String title, int bits, String table) {
        return wmo(name, title, bits).note("A code of BUFR table " + table + ".");
    }

    private static Quantity angle(String name, String title, int bits, int step) {
        return wmo(name, title, bits)
                .unit("°")
                .step(step)
                .range(0, 360 / step)
                .circular()
                .note("0 is calm, 360 is north.");
    }

    private static Quantity speed(String name, String title, int bits) {
        return wmo(name, title, bits).unit("m/s").step(0.5);
    }

    private static Layout waves(String name, String title) {
        return Layout.of(
                wmo(name + "PeriodS", title + " period", 5).unit("s"),
                wmo(name + "HeightM", title + " height", 6).unit("m").step(0.5).range(0, 60));
    }

    /** A position counted from 180°W and 90°S. */
    private enum WmoPosition implements Element {
        HUNDREDTHS;

        private static final String NAME = "position";
        private static final Quantity LON =
                wmo("lon", "Longitude", 16).unit("°").step(0.01).offset(-180).range(0, 36_000);
        private static final Quantity LAT =
                wmo("lat", "Latitude", 15).unit("°").step(0.01).offset(-90).range(0, 18_000);
        private static final Group FIELDS = group(NAME, "Position", Layout.of(LON, LAT));

        @Override
        public void write(Input content, Encoding out) {
            Position position = Position.read(content.get(NAME));
            ObjectNode degrees = position == null ? null : position.toJson();
            Layout.of(LON, LAT).write(Input.of(degrees), out);
            if (position != null) {
                var sent = new Position(Math.rint(position.lat() * 100) / 100, Math.rint(position.lon() * 100) / 100);
                out.movedBy(Rhumb.distanceM(position, sent));
            }
        }

        @Override
        public void read(Decoding in, ObjectNode content) {
            int from = in.at();
            FIELDS.read(in, content);
            if (content.path(NAME).size() == 1) {
                content.remove(NAME);
                in.odd(in.at() - from, "Position has only one coordinate");
            }
        }

        @Override
        public void describe(Schema schema) {
            Place.describe(schema.property(NAME, "Position", false));
        }

        @Override
        public void tabulate(Table table) {
            FIELDS.tabulate(table);
        }
    }
}
