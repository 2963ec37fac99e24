package org.shorecast.geo;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The spellings of a position in warnings, on charts and on receivers' screens. */
final class PositionText {
    static final String EXAMPLE = "36°55.2'N 076°18.0'W";

    private static final String ANGLE = "(\\d[\\d.,°'\": -]*?)";
    private static final String BETWEEN = "([ ,;/-]*)";
    private static final Pattern LETTERS_AFTER =
            Pattern.compile(ANGLE + "[ ,]*([NSEW])" + BETWEEN + ANGLE + "[ ,]*([NSEW])");
    private static final Pattern LETTERS_BEFORE =
            Pattern.compile("([NSEW]) ?" + ANGLE + BETWEEN + "([NSEW]) ?" + ANGLE);

    // Without letters, spaces cannot part degrees from minutes, and a comma is either the separator or the decimal
    // mark.
    private static final String SIGNED = "([+-]?)(#(?: ?°(?: ?# ?'(?: ?# ?\")?)?)?)";
    private static final Pattern SIGNED_WITH_POINTS =
            Pattern.compile((SIGNED + "(?: ?[,;/] ?| )" + SIGNED).replace("#", "\\d+(?:\\.\\d+)?"));
    private static final Pattern SIGNED_WITH_COMMAS =
            Pattern.compile((SIGNED + "(?: ?[;/] ?|,? )" + SIGNED).replace("#", "\\d+(?:,\\d+)?"));

    private static final Pattern SEXAGESIMAL = Pattern.compile(
            "(#)(?: ?°|(?: ?[°:-] ?| )(#)(?: ?'|(?: ?[':-] ?| )(#)(?: ?\")?)?)?".replace("#", "\\d+(?:\\.\\d+)?"));
    private static final Pattern PACKED_MINUTES = Pattern.compile("(\\d{2,3})(\\d\\d(?:\\.\\d+)?)");
    private static final Pattern PACKED_SECONDS = Pattern.compile("(\\d{2,3})(\\d\\d)(\\d\\d(?:\\.\\d+)?)");

    /** The form of navigational warnings, which can have very many. */
    private static final Pattern USUAL =
            Pattern.compile("(\\d\\d)-(\\d\\d(?:\\.\\d++)?)([NS]) (\\d{3})-(\\d\\d(?:\\.\\d++)?)([EW])");

    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");
    /** Admiralty style: 55'.2 */
    private static final Pattern MARK_BEFORE_DECIMALS = Pattern.compile("(\\d)(['\"])[.·](\\d+)");

    private final String typed;

    private PositionText(String typed) {
        this.typed = typed;
    }

    static Position parse(String text) {
        return new PositionText(text).position();
    }

    private Position position() {
        Matcher usual = USUAL.matcher(typed);
        return usual.matches()
                ? checked(
                        sum(usual.group(1), usual.group(2), null)
                                * (usual.group(3).equals("S") ? -1 : 1),
                        sum(usual.group(4), usual.group(5), null)
                                * (usual.group(6).equals("W") ? -1 : 1))
                : inAnyForm();
    }

    private Position inAnyForm() {
        String text = plain(typed);
        Matcher m = LETTERS_AFTER.matcher(text);
        if (m.matches()) {
            if (m.group(3).length() > 1 && m.group(3).endsWith("-")) {
                throw refused("has both a minus sign and a hemisphere letter; give one of them");
            }
            return lettered(m.group(1), m.group(2), m.group(4), m.group(5));
        }
        if (m.usePattern(LETTERS_BEFORE).matches()) {
            return lettered(m.group(2), m.group(1), m.group(5), m.group(4));
        }
        if (text.matches("[+-]?\\d+,\\d+")) {
            throw refused("may be one number with a decimal comma; if it is two, put a space after the comma");
        }
        if (m.usePattern(SIGNED_WITH_POINTS).matches()
                || m.usePattern(SIGNED_WITH_COMMAS).matches()) {
            return checked(signed(m.group(1), m.group(2)), signed(m.group(3), m.group(4)));
        }
        throw unreadable();
    }

    /** With the many look-alikes of each mark made one. */
    private static String plain(String text) {
        String spaced = SPACE.matcher(text).replaceAll(" ").strip();
        String marked = StringUtils.replaceChars(spaced, "º˚′’‘´`″”“−–—‑", "°°'''''\"\"\"----")
                .replace("''", "\"");
        return MARK_BEFORE_DECIMALS.matcher(marked).replaceAll("$1.$3$2").toUpperCase(Locale.ROOT);
    }

    private Position lettered(String first, String firstLetter, String second, String secondLetter) {
        boolean latitudeFirst = "NS".contains(firstLetter);
        if (latitudeFirst == "NS".contains(secondLetter)) {
            throw refused("needs one of N and S and one of E and W, but has " + firstLetter + " and " + secondLetter);
        }
        double a = unpacked(first) * ("SW".contains(firstLetter) ? -1 : 1);
        double b = unpacked(second) * ("SW".contains(secondLetter) ? -1 : 1);
        return latitudeFirst ? checked(a, b) : checked(b, a);
    }

    private double signed(String sign, String angle) {
        return degrees(angle) * (sign.equals("-") ? -1 : 1);
    }

    /** Also reads 3655.2 and 365512, which only a hemisphere letter tells from projected metres. */
    private double unpacked(String angle) {
        String text = angle.strip().replace(',', '.');
        Matcher m = PACKED_MINUTES.matcher(text);
        if (m.matches()) {
            return sum(m.group(1), m.group(2), null);
        }
        return m.usePattern(PACKED_SECONDS).matches() ? sum(m.group(1), m.group(2), m.group(3)) : degrees(text);
    }

    private double degrees(String angle) {
        Matcher m = SEXAGESIMAL.matcher(angle.replace(',', '.'));
        if (!m.matches()) {
            throw unreadable();
        }
        return sum(m.group(1), m.group(2), m.group(3));
    }

    private double sum(String degrees, @Nullable String minutes, @Nullable String seconds) {
        if (minutes != null && (degrees.contains(".") || (seconds != null && minutes.contains(".")))) {
            throw refused("has decimals before its last figure; only the last of degrees, minutes and seconds may");
        }
        return Double.parseDouble(degrees) + sixtieths(minutes, "minutes") / 60 + sixtieths(seconds, "seconds") / 3600;
    }

    private double sixtieths(@Nullable String text, String unit) {
        double value = text == null ? 0 : Double.parseDouble(text);
        if (value >= 60) {
            throw refused("has " + text + " " + unit + "; they must be under 60");
        }
        return value;
    }

    private Position checked(double lat, double lon) {
        if (Math.abs(lat) > 90) {
            boolean swapped = Math.abs(lat) <= 180 && Math.abs(lon) <= 90;
            throw refused("has a latitude beyond 90°" + (swapped ? "; are latitude and longitude swapped?" : ""));
        }
        if (Math.abs(lon) > 180) {
            throw refused("has a longitude beyond 180°");
        }
        // Adding zero turns the -0.0 of "0°S" into 0.0.
        return new Position(lat + 0.0, lon + 0.0);
    }

    private IllegalArgumentException unreadable() {
        return refused("cannot be read as a position; write it as " + EXAMPLE + " or 36.92, -76.3");
    }

    private IllegalArgumentException refused(String reason) {
        return new IllegalArgumentException("\"" + typed + "\" " + reason);
    }
}
