package org.shorecast.formats.readings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.Decimals;

/** The values of XDR sentences: groups of type, value, unit and name, in each maker's own names. */
final class Xdr {
    /** By type and name, in capitals and without marks. */
    private static final Map<Pattern, Measurand> NAMED = Map.of(
            Pattern.compile("C (AIRTEMP|TEMPAIR|AIR|ENVOUTAIRT|ENVOUTSIDET)"), Measurand.AIR_TEMPERATURE,
            Pattern.compile("C (WATERTEMP|TEMPWATER|WATER|ENVWATERT|WTHI)"), Measurand.WATER_TEMPERATURE,
            Pattern.compile("C (DEWP|DEWPOINT)"), Measurand.DEW_POINT,
            Pattern.compile("P (BARO|BAROMETER|STNP|ENVATMOSP)"), Measurand.AIR_PRESSURE,
            Pattern.compile("H (HUMIDITY|HUMI?|RH|AIR|ENVOUTSIDEH)"), Measurand.HUMIDITY);
    /** Gill's names and Vaisala's numbers say too little, unless a weather instrument is talking. */
    private static final Map<String, Measurand> OF_WEATHER_INSTRUMENTS = Map.of(
            "C:TEMP", Measurand.AIR_TEMPERATURE,
            "P:PRESS", Measurand.AIR_PRESSURE,
            "C:0", Measurand.AIR_TEMPERATURE,
            "H:0", Measurand.HUMIDITY,
            "P:0", Measurand.AIR_PRESSURE);
    /** As measured where the instrument stands, not brought to sea level. */
    private static final Set<String> STATION_PRESSURES = Set.of("P:STNP", "P:PRESS", "P:0");

    private static final Map<Measure, Map<String, String>> UNITS = Map.of(
            Measure.CELSIUS, Map.of("C", "°C", "F", "°F", "K", "K"),
            Measure.HECTOPASCALS, Map.of("B", "bar", "P", "Pa", "H", "hPa", "I", "inHg", "M", "mmHg"),
            Measure.PERCENT, Map.of("P", "percent"),
            Measure.KNOTS, Map.of("N", "kn", "M", "m/s", "K", "km/h", "S", "mph"),
            Measure.DEGREES, Map.of("D", "deg"),
            Measure.METRES, Map.of("M", "m", "F", "ft"),
            Measure.MILES, Map.of("M", "m", "K", "km", "N", "nm"),
            Measure.SECONDS, Map.of("S", "s"),
            Measure.SALINITY, Map.of("S", "ppt"));

    /** In the unit of its measurand. */
    record Value(Measurand measurand, double value, boolean ofTheStation) {}

    private record Group(String type, double value, String unit, String name) {
        String label() {
            return type + ":" + name;
        }
    }

    private final List<Transducer> mapped;
    private final Set<String> mappedFields;

    Xdr(List<Transducer> mapped) {
        this.mapped = mapped;
        this.mappedFields = mapped.stream().map(Transducer::field).collect(Collectors.toSet());
    }

    /** @param unused is given the type and name of each value that is not among the results */
    List<Value> read(List<String> fields, Consumer<String> unused) {
        boolean weather = fields.get(0).startsWith("WI");
        List<Group> groups = groups(fields);
        var values = new ArrayList<Value>();
        for (Group group : groups) {
            Optional<Transducer> mapping = mapped.stream()
                    .filter(each -> each.name().equalsIgnoreCase(group.label())
                            || each.name().equalsIgnoreCase(group.name()))
                    .findFirst();
            Optional<Measurand> measurand = mapping.isPresent()
                    ? Measurand.named(mapping.get().field())
                    : known(group, weather, groups).filter(own -> !mappedFields.contains(own.field()));
            Optional<Value> value = measurand.flatMap(own -> unitOf(own.measure(), group.unit())
                    .map(unit -> new Value(
                            own,
                            unit.convert(group.value()),
                            mapping.isEmpty() && STATION_PRESSURES.contains(group.label()))));
            value.ifPresent(values::add);
            if (value.isEmpty() && (mapping.isEmpty() || measurand.isPresent())) {
                unused.accept("XDR " + group.label());
            }
        }
        return values;
    }

    static Optional<Measure.Unit> unitOf(Measure measure, String letter) {
        return Optional.ofNullable(UNITS.getOrDefault(measure, Map.of()).get(letter))
                .flatMap(measure::unit);
    }

    /** Some makers put in stray fields, so each group is looked for. */
    private static List<Group> groups(List<String> fields) {
        var groups = new ArrayList<Group>();
        int at = 1;
        while (at + 3 < fields.size()) {
            double value = Decimals.parse(fields.get(at + 1));
            boolean found = fields.get(at).matches("[A-Z]")
                    && !Double.isNaN(value)
                    && fields.get(at + 2).length() <= 1;
            if (found) {
                groups.add(new Group(
                        fields.get(at),
                        value,
                        fields.get(at + 2),
                        StringUtils.left(fields.get(at + 3), 40).toUpperCase(Locale.ROOT)));
            }
            at += found ? 4 : 1;
        }
        return groups;
    }

    private static Optional<Measurand> known(Group group, boolean weather, List<Group> all) {
        String key = group.type() + " " + group.name().replaceAll("[^A-Z]", "");
        return NAMED.entrySet().stream()
                .filter(named -> named.getKey().matcher(key).matches())
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> !weather
                        ? Optional.empty()
                        : Optional.ofNullable(OF_WEATHER_INSTRUMENTS.get(group.label()))
                                .or(() -> wind(group, all)));
    }

    /** Vaisala numbers the least, the mean and the most wind from the unit's address on, which is 0 unless it was changed. */
    private static Optional<Measurand> wind(Group group, List<Group> all) {
        List<Integer> numbers = all.stream()
                .filter(other ->
                        other.type().equals(group.type()) && other.name().matches("\\d\\d?"))
                .map(other -> Integer.valueOf(other.name()))
                .sorted()
                .toList();
        if (!group.name().matches("\\d\\d?") || !group.type().matches("[AS]")) {
            return Optional.empty();
        }
        int highest = numbers.get(numbers.size() - 1);
        int least = numbers.size() == 3 && highest - numbers.get(0) == 2 ? numbers.get(0) : highest <= 2 ? 0 : -10;
        int place = Integer.parseInt(group.name()) - least;
        if (group.type().equals("A")) {
            return Optional.of(Measurand.WIND_DIRECTION).filter(unused -> place == 1);
        }
        return place == 1
                ? Optional.of(Measurand.WIND_SPEED)
                : Optional.of(Measurand.WIND_GUST).filter(unused -> place == 2);
    }
}
