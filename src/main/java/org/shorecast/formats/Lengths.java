package org.shorecast.formats;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The units in which warnings and files give a radius. */
public final class Lengths {
    public static final double MILE_M = 1852;

    private static final Map<Pattern, Double> METRES = Map.of(
            Pattern.compile("M|MTRS?|MET(ER|RE)S?|МЕТР(А|ОВ)?|М"), 1.0,
            Pattern.compile("KMS?|KILOMET(ER|RE)S?|КМ"), 1000.0,
            Pattern.compile("NMI?|(N|NAUT|NAUTICAL|SEA)?MILES?|МИЛ[ЬИЯ]"), MILE_M,
            Pattern.compile("STATUTEMILES?"), 1609.344,
            Pattern.compile("CABLES?|CABLELENGTHS?|CBLS?|КБТ"), MILE_M / 10,
            Pattern.compile("YARDS?|YDS?"), 0.9144,
            Pattern.compile("FEET|FOOT|FT"), 0.3048);
    private static final Pattern NOT_A_LETTER = Pattern.compile("\\P{L}+");

    private Lengths() {}

    /** The metres in one of that unit, however it is written; NaN for an unknown one. */
    public static double metresIn(String unit) {
        String letters = NOT_A_LETTER.matcher(unit.toUpperCase(Locale.ROOT)).replaceAll("");
        return METRES.entrySet().stream()
                .filter(known -> known.getKey().matcher(letters).matches())
                .mapToDouble(Map.Entry::getValue)
                .findFirst()
                .orElse(Double.NaN);
    }
}
