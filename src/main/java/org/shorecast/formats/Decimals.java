package org.shorecast.formats;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Plain decimal numbers, without what else Java would take for one, such as {@code 0x1p3} or {@code 12d}. */
public final class Decimals {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d{1,3})?");

    private static final Pattern PLAIN = Pattern.compile("[-+]?\\d++[.,]?(\\d*)");

    private Decimals() {}

    /** How many figures follow the decimal mark of a plain number; -1 for anything else. */
    public static int places(String text) {
        Matcher plain = PLAIN.matcher(text);
        return plain.matches() ? plain.group(1).length() : -1;
    }

    /** Takes a decimal point or comma; NaN for anything but a finite number. */
    public static double parse(String text) {
        String plain = text.strip().replace('\u2212', '-');
        if (plain.length() > 60 || !NUMBER.matcher(plain).matches()) {
            return Double.NaN;
        }
        double number = Double.parseDouble(plain.replace(',', '.'));
        return Double.isFinite(number) ? number : Double.NaN;
    }
}
