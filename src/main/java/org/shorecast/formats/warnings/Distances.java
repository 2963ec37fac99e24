package org.shorecast.formats.warnings;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.Decimals;
import org.shorecast.formats.Lengths;

/** Distances as warnings write them: in figures, as a fraction or in words, and with a unit. */
final class Distances {
    private static final List<String> ONES = List.of(
            "ZERO ONE TWO THREE FOUR FIVE SIX SEVEN EIGHT NINE TEN ELEVEN TWELVE THIRTEEN FOURTEEN FIFTEEN SIXTEEN SEVENTEEN EIGHTEEN NINETEEN"
                    .split(" "));
    private static final List<String> TENS =
            List.of("TWENTY THIRTY FORTY FIFTY SIXTY SEVENTY EIGHTY NINETY".split(" "));
    private static final String FIRST_WORD = String.join("|", ONES) + "|" + String.join("|", TENS) + "|HALF|QUARTER";
    private static final String GAP = "[\\s-]{1,40}";
    private static final String WORDS =
            "(?:" + FIRST_WORD + "|A(?=" + GAP + "(?:MILE|HALF|QUARTER|HUNDRED|THOUSAND)))\\b(?:" + GAP + "(?:"
                    + FIRST_WORD + "|QUARTERS|HUNDRED|THOUSAND|DECIMAL|POINT|AND|AN?|OF)\\b){0,8}";
    private static final String FIGURES =
            "(?:\\d{1,3}[ -])?\\d/[2-9]|\\d{0,3} ?[½¼¾]|\\d(?: \\d{3})|\\d{1,6}(?:[.,]\\d{1,4})?|\\.\\d{1,4}";
    private static final String UNIT =
            "(?:(?:NAUTICAL|NAUT\\.?|N\\.?|SEA|STATUTE)\\s{0,40})?MILES?|NMI?|N\\.M|KMS?|KILOMET(?:ER|RE)S?"
                    + "|MET(?:ER|RE)S?|MTRS?|M(?![/.]\\p{L}\\b)|CABLES?|CBLS?|YARDS?|YDS?|FEET|FOOT|FT|МЕТР(?:А|ОВ)|МИЛ[ЬИЯ]|КБТ|КМ|М";
    private static final Pattern DISTANCE = Pattern.compile("(?:(?<figures>" + FIGURES + ")|(?<words>" + WORDS
            + ")(?: \\([\\d.,/]{1,7}\\))?)[-\\s]{0,40}(?<unit>" + UNIT + ")(?![\\p{L}\\d*_])");
    private static final Set<String> FIRST_WORDS = Set.of((FIRST_WORD + "|A").split("\\|"));

    /** "M" is the chart's sign for the mile and everyone's for the metre. No warning means 50 miles or more by it. */
    private static final double FEWEST_METRES = 50;

    /** @param doubt how an ambiguous unit or number was read; empty if there was none */
    record Distance(int end, double metres, String doubt) {}

    private Distances() {}

    static boolean mayBeginWith(String word) {
        return FIRST_WORDS.contains(word);
    }

    static Optional<Distance> at(String original, String text, int start, int limit) {
        Matcher found = DISTANCE.matcher(text).region(start, limit);
        if (!found.lookingAt()) {
            return Optional.empty();
        }
        String figures = Objects.toString(found.group("figures"), "");
        double unitM = Lengths.metresIn(found.group("unit"));
        boolean thousands = figures.matches(unitM <= 1 ? "[1-9]\\d{0,2}[., ]\\d{3}" : "\\d \\d{3}");
        double number = figures.isEmpty()
                ? inWords(found.group("words"))
                : thousands ? Double.parseDouble(figures.replaceAll("\\D", "")) : inFigures(figures);
        boolean bareM = found.group("unit").matches("[MМ]")
                && (number < FEWEST_METRES || Character.isUpperCase(original.charAt(found.start("unit"))));
        boolean miles = bareM && number < FEWEST_METRES;
        double metres = number * (miles ? Lengths.MILE_M : unitM);
        String doubt = bareM || thousands
                ? "was read as " + (miles ? figures + " nautical miles" : Math.round(metres) + " metres")
                : "";
        return Double.isNaN(metres) ? Optional.empty() : Optional.of(new Distance(found.end(), metres, doubt));
    }

    private static double inFigures(String figures) {
        String[] parts = StringUtils.split(
                StringUtils.replaceEach(figures, new String[] {"½", "¼", "¾"}, new String[] {" 1/2", " 1/4", " 3/4"}),
                " -/");
        if (parts.length == 1) {
            return Decimals.parse(parts[0]);
        }
        return (parts.length == 3 ? Decimals.parse(parts[0]) : 0)
                + Decimals.parse(parts[parts.length - 2]) / Decimals.parse(parts[parts.length - 1]);
    }

    /** NaN for words that make no one number, such as "two and three". */
    private static double inWords(String written) {
        String words = written.replaceAll(GAP, " ").replaceFirst("( OF)?( AN?)?$", "");
        Matcher fraction = Pattern.compile("(?:(.*) AND )?(?:(A|ONE|THREE) )?(HALF|QUARTERS?)")
                .matcher(words);
        if (fraction.matches()) {
            return (fraction.group(1) == null ? 0 : whole(fraction.group(1)))
                    + ("THREE".equals(fraction.group(2)) ? 3 : 1)
                            / (fraction.group(3).equals("HALF") ? 2.0 : 4.0);
        }
        String[] halves = words.split(" (?:DECIMAL|POINT) ", 2);
        String decimals = halves.length == 1 ? "0" : digitByDigit(halves[1]);
        return whole(halves[0]) + Decimals.parse("0." + decimals);
    }

    private static String digitByDigit(String words) {
        return Stream.of(words.split(" "))
                .map(ONES::indexOf)
                .map(digit -> digit >= 0 && digit < 10 ? digit.toString() : "?")
                .collect(Collectors.joining());
    }

    private static double whole(String words) {
        int thousands = 0;
        int number = 0;
        // What may still be added: after "twenty" less than 10, after "hundred" less than 100.
        int room = 100;
        for (String word : words.replaceAll("(HUNDRED|THOUSAND) AND", "$1")
                .replaceFirst("^A\\b", "ONE")
                .split(" ", -1)) {
            int value = TENS.contains(word) ? 20 + 10 * TENS.indexOf(word) : ONES.indexOf(word);
            if (word.equals("HUNDRED") || word.equals("THOUSAND")) {
                thousands += word.equals("THOUSAND") ? number * 1000 : 0;
                number = word.equals("HUNDRED") ? number * 100 : 0;
                room = 100;
            } else if (value < 0 || value >= room) {
                return Double.NaN;
            } else {
                number += value;
                room = value >= 20 ? 10 : 0;
            }
        }
        return thousands + number;
    }
}
