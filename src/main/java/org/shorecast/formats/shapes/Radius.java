package org.shorecast.formats.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.Decimals;

/**
 * A distance that a warning gives around its positions.
 *
 * @param doubt how an ambiguous unit or number was read; empty if there was none
 */
record Radius(int start, int end, String written, double metres, String doubt) {
    private static final Map<String, Double> WORDS = Map.of(
            "HALF", 0.5, "ONE", 1.0, "TWO", 2.0, "THREE", 3.0, "FOUR", 4.0, "FIVE", 5.0, "SIX", 6.0, "TEN", 10.0);
    private static final String SPACE = "\\s{1,40}";
    private static final Pattern DISTANCE = Pattern.compile(
            "(?<![\\w.,/])(?<number>\\d{1,6}(?:[.,]\\d{1,4}|/[1-9])?|\\.\\d{1,4}|"
                    + String.join("|", WORDS.keySet()) + ")(?: A)?[-\\s]{0,40}(?<unit>(?:NAUTICAL" + SPACE
                    + ")?MILES?|NMI?|N\\.M|KM|KILOMET(?:ER|RE)S?|MET(?:ER|RE)S?|MTRS?|M|CABLES?|CBL|YARDS?|YDS?|FEET|FT)\\b");
    private static final Pattern CUE_BEFORE = Pattern.compile(
            "\\b(?:RADIUS|WITHIN|BERTH|R ?=|CLOSER" + SPACE + "THAN)(?:[\\s:=]|OF|A|AT|LEAST|IS|ABOUT|APPROX\\.?)*+$");
    private static final Pattern CUE_AFTER =
            Pattern.compile("\\s*+(?:IN\\s++)?(?:RADIUS|AROUND|BERTH|(?:SAFETY|EXCLUSION|SECURITY)\\s++ZONE)\\b");
    private static final int CUE_LENGTH = 80;
    /** "M" is the chart's sign for the mile and everyone's for the metre. No warning means 50 miles or more by it. */
    private static final double FEWEST_METRES = 50;

    /** Those between two offsets of a text in capitals. */
    static List<Radius> in(String text, int from, int to) {
        var found = new ArrayList<Radius>();
        Matcher distance = DISTANCE.matcher(text).region(from, to);
        while (distance.find()) {
            Matcher before =
                    CUE_BEFORE.matcher(text).region(Math.max(from, distance.start() - CUE_LENGTH), distance.start());
            if (before.find()
                    || CUE_AFTER.matcher(text).region(distance.end(), to).lookingAt()) {
                found.add(of(distance));
            }
        }
        return found;
    }

    private static Radius of(Matcher distance) {
        String written = StringUtils.normalizeSpace(distance.group());
        String digits = distance.group("number");
        String unit = distance.group("unit");
        boolean small = unit.equals("M") || unit.matches("MET.*|MTR.*|Y.*|F.*");
        boolean thousands = small && digits.matches("[1-9]\\d{0,2}[.,]\\d{3}");
        double number = thousands ? Double.parseDouble(digits.replaceAll("[.,]", "")) : number(digits);
        boolean miles = unit.equals("M") && number < FEWEST_METRES;
        double metres = number * (miles ? 1852 : metresIn(unit));
        String doubt = unit.equals("M") || thousands
                ? "\"" + written + "\" was read as "
                        + (miles ? digits + " nautical miles" : Math.round(metres) + " metres")
                : "";
        return new Radius(distance.start(), distance.end(), written, metres, doubt);
    }

    private static double number(String text) {
        String[] fraction = text.split("/");
        return fraction.length == 2
                ? Decimals.parse(fraction[0]) / Decimals.parse(fraction[1])
                : WORDS.getOrDefault(text, Decimals.parse(text));
    }

    private static double metresIn(String unit) {
        return switch (unit.charAt(0)) {
            case 'K' -> 1000;
            case 'C' -> 185.2;
            case 'Y' -> 0.9144;
            case 'F' -> 0.3048;
            default -> unit.startsWith("N") || unit.startsWith("MILE") ? 1852 : 1;
        };
    }
}
