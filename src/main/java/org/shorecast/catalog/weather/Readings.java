package org.shorecast.catalog.weather;

import static org.shorecast.ais.layout.Code.code;
import static org.shorecast.ais.layout.Quantity.signed;
import static org.shorecast.ais.layout.Quantity.unsigned;

import java.time.Duration;
import org.shorecast.ais.layout.Code;
import org.shorecast.ais.layout.Quantity;

/** The kinds of field that recur in weather messages. Each layout adds its own range and special codes. */
final class Readings {
    /** How long a reading may be repeated. */
    static final Duration FRESH = Duration.ofMinutes(30);

    private Readings() {}

    static Quantity wind(String name, String title) {
        return unsigned(name, title, 7).unit("kn");
    }

    static Quantity current(String name, String title) {
        return unsigned(name, title, 8).unit("kn").step(0.1);
    }

    static Quantity height(String name, String title) {
        return unsigned(name, title, 8).unit("m").step(0.1);
    }

    static Quantity period(String name, String title) {
        return unsigned(name, title, 6).unit("s").range(0, 60);
    }

    static Quantity celsius(String name, String title, int bits) {
        return signed(name, title, bits).unit("°C").step(0.1);
    }

    /** A temperature counted from the bottom of its range. */
    static Quantity celsiusFrom(int lowest, String name, String title, int bits) {
        return unsigned(name, title, bits).unit("°C").step(0.1).offset(lowest);
    }

    static Quantity airTemperature() {
        return celsius("airTemperatureC", "Air temperature", 11)
                .range(-600, 600)
                .absent(-1024);
    }

    static Quantity humidity() {
        return unsigned("humidityPercent", "Relative humidity", 7).unit("%").range(0, 100);
    }

    static Quantity airPressure() {
        return unsigned("airPressureHpa", "Air pressure", 9)
                .unit("hPa")
                .offset(799)
                .range(1, 401)
                .orLess()
                .orMore();
    }

    static Quantity salinity() {
        return unsigned("salinityPpt", "Salinity", 9).unit("‰").step(0.1).range(0, 500);
    }

    static Quantity seaState() {
        return unsigned("seaStateBeaufort", "Sea state", 4).unit("Beaufort").range(0, 12);
    }

    static Code trend(String name, String title) {
        return code(name, title, 2).from(0, "Steady", "Falling", "Rising").absent(3);
    }
}
