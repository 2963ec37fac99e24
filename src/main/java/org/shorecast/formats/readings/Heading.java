package org.shorecast.formats.readings;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.CsvTable;

/**
 * A logger's column heading, taken apart: "Water level (cm)", "wind_speed_m/s", "WS_ms_S_WVT", "airPressureHpa".
 *
 * @param statistic the word that makes it something else than the reading, such as "max"; empty if there is none
 * @param reference what a direction is measured from, unless that is true north; else empty
 */
record Heading(
        Measurand measurand,
        String unit,
        @Nullable String datum,
        boolean predicted,
        String statistic,
        String reference) {
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll}{2})(?=\\p{Lu})");
    /** HOBO adds the serial numbers of the logger and the sensor. */
    private static final Pattern SERIAL_NUMBERS = Pattern.compile("\\((?:LGR|SEN) S/N.*");
    /** Campbell joins the unit to the name. */
    private static final Pattern AIR_TEMPERATURE = Pattern.compile("^AirT([CFK])(?![a-z])");

    private static final Predicate<String> PREDICTED = words("predicted|predictions?|pred|forecast|astronomical");
    private static final Predicate<String> FILLER =
            words("avg|average|mean|smp|observed|measured|obs|above|to|wvt|wvc|d1");
    private static final Predicate<String> STATISTIC = words(
            "max|maximum|highest|min|minimum|lowest|std|stdev|stddev|sdev|sd|sd1|sdu|sigma|deviation|dev|variance|tot|total|tmx|tmn|smm");
    private static final Predicate<String> RELATIVE = words("relative|rel|apparent");
    private static final Predicate<String> MAGNETIC = words("magnetic|mag|degm");

    static Optional<Heading> of(String written) {
        List<String> words = wordsOf(written);
        String statistic = statisticIn(written);
        String reference = referenceIn(written);
        boolean predicted = words.removeIf(PREDICTED);
        if (words.contains("wvt")) {
            // Of a wind vector's outputs, S and D1 are the mean speed and direction.
            words.remove("s");
        }
        words.removeIf(FILLER.or(STATISTIC)
                .or(RELATIVE)
                .or(MAGNETIC)
                .or(word -> !statistic.isEmpty() && word.matches("standard|u|du")));
        // The longest name wins, or "gust direction" would be a gust in the unit "direction".
        for (int split = Math.min(words.size(), 6); split > 0; split--) {
            String name = String.join("", words.subList(0, split));
            for (Measurand measurand : Measurand.values()) {
                if (measurand.isHeaded(name)) {
                    return Optional.of(of(measurand, words.subList(split, words.size()), predicted)
                            .with(statistic, reference));
                }
            }
        }
        return Optional.empty();
    }

    static String statisticIn(String written) {
        List<String> words = wordsOf(written);
        return words.stream()
                .filter(STATISTIC.or(word -> words.contains("wvt") && word.matches("u|du")))
                .findFirst()
                .orElse("");
    }

    static String referenceIn(String written) {
        List<String> words = wordsOf(written);
        return words.stream().anyMatch(RELATIVE)
                ? "relative to the sensor"
                : words.stream().anyMatch(MAGNETIC) ? "magnetic" : "";
    }

    /** With what else is known of the column. A gust is a maximum by nature, and only a direction has a reference. */
    Heading with(String otherStatistic, String otherReference) {
        String own = statistic.isEmpty() ? otherStatistic : statistic;
        boolean gust = measurand == Measurand.WIND_GUST && own.matches("max.*|highest");
        boolean direction = measurand.measure() == Measure.DEGREES;
        return new Heading(
                measurand,
                unit,
                datum,
                predicted,
                gust ? "" : own,
                !direction ? "" : reference.isEmpty() ? otherReference : reference);
    }

    /** Without "10 min", which is a time and not a minimum. */
    private static List<String> wordsOf(String written) {
        String plain = AIR_TEMPERATURE
                .matcher(SERIAL_NUMBERS.matcher(written).replaceFirst(""))
                .replaceFirst("AirT $1")
                .replaceFirst("(°|[Dd]eg) ?M\\b", "deg magnetic");
        return WORD_BREAK
                .splitAsStream(
                        Normalizer.normalize(plain.replaceAll("(?i)\\b\\d+ ?-?min\\b", ""), Normalizer.Form.NFKC))
                .map(CsvTable::key)
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Heading of(Measurand measurand, List<String> rest, boolean predicted) {
        String datum = null;
        var unit = new StringBuilder();
        for (String word : rest) {
            String name = word.toUpperCase(Locale.ROOT).replaceFirst("(88|29|85)$", "");
            if (measurand == Measurand.WATER_LEVEL && Datums.NAMES.contains(name)) {
                datum = name;
            } else if (!word.equals("in")
                    || measurand == Measurand.AIR_PRESSURE
                    || word.equals(rest.get(rest.size() - 1))) {
                unit.append(word);
            }
        }
        return new Heading(measurand, unit.toString(), datum, predicted, "", "");
    }

    private static Predicate<String> words(String regex) {
        return Pattern.compile(regex).asMatchPredicate();
    }
}
