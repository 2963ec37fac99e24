package org.shorecast.formats.readings;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shorecast.formats.CsvTable;

/** A kind of measurement, and the ways in which its units are written. */
public enum Measure {
    METRES(
            "m",
            unit("m meter meters metre metres", 1),
            unit("cm", 0.01),
            unit("mm", 0.001),
            unit("ft feet foot", 0.3048)),
    MILES("NM", unit("nm nmi", 1), unit("km", 1000 / 1852.0), unit("m meter meters metre metres", 1 / 1852.0)),
    KNOTS(
            "kn",
            unit("kn kt kts knot knots", 1),
            unit("m/s ms ms1 mps msec meters/second metres/second", 3600 / 1852.0),
            unit("cm/s cms cms1", 36 / 1852.0),
            unit("km/h kmh kph kilometers/hour", 1000 / 1852.0),
            unit("mph miles/hour", 1609.344 / 1852)),
    CELSIUS(
            "°C",
            unit("°C degc oc celsius degreesc", 1),
            new Unit("°F degf fahrenheit degreesf", 5 / 9.0, -160 / 9.0),
            new Unit("K kelvin", 1, -273.15)),
    HECTOPASCALS(
            "hPa",
            unit("hPa mb mbar millibar millibars", 1),
            unit("kPa", 10),
            unit("Pa", 0.01),
            unit("bar", 1000),
            unit("inHg", 33.8639),
            unit("mmHg", 1.333_224)),
    DEGREES("°", unit("deg degt degree degrees true t degtrue degreestrue ø", 1)),
    PERCENT("%", unit("percent pct rh", 1)),
    SECONDS("s", unit("s sec seconds", 1)),
    SALINITY("‰", unit("psu ppt gkg", 1));

    private final String symbol;

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<Unit> units;

    /** @param spellings the first is the one that messages suggest */
    public record Unit(String spellings, double factor, double offset) {
        /** To six decimals, which drops the noise of binary fractions and nothing that was measured. */
        public double convert(double value) {
            return Math.rint((value * factor + offset) * 1e6) / 1e6 + 0.0;
        }
    }

    Measure(String symbol, Unit... units) {
        this.symbol = symbol;
        this.units = List.of(units);
    }

    public String symbol() {
        return symbol;
    }

    /** A direction or a humidity has only one unit, so none need be written. */
    public Optional<Unit> unit(String written) {
        String key = CsvTable.key(written);
        if (key.isEmpty()) {
            return units.size() == 1 ? Optional.of(units.get(0)) : Optional.empty();
        }
        return units.stream()
                .filter(unit -> Stream.of(unit.spellings().split(" "))
                        .map(CsvTable::key)
                        .anyMatch(key::equals))
                .findFirst();
    }

    public String choices() {
        return units.stream().map(unit -> unit.spellings().split(" ")[0]).collect(Collectors.joining(", "));
    }

    private static Unit unit(String spellings, double factor) {
        return new Unit(spellings, factor, 0);
    }
}
