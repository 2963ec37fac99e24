package org.shorecast.formats.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.Decimals;
import org.shorecast.formats.ImportOptions.Axes;
import org.shorecast.geo.Position;

/**
 * Finds the positions in running text, and whatever looks like one and is not. It only finds their extent: {@link
 * Position#parse} reads them. NAVTEX receivers print an asterisk or underscore for a character they lost.
 */
final class PositionScanner {
    /** @param position null if it could not be read, which has then been reported */
    record Mention(int start, int end, @Nullable Position position) {}

    private static final String FRACTION = "(?:[.,]\\d{1,15})?";
    private static final String SIXTIETHS = "\\d{1,2}" + FRACTION;
    /** Degrees with minutes and perhaps seconds, each spelling keeping to one kind of separator. */
    private static final String SEXAGESIMAL = "(?:"
            + String.join(
                    "|",
                    "\\d{1,3} ?(?:°|DEG\\.?) ?" + SIXTIETHS + "(?: ?' ?\\.\\d{1,6}| ?(?:'|MIN)? ?" + SIXTIETHS
                            + " ?(?:\"|''|SEC)?" + FRACTION + "| ?(?:'|MIN))?",
                    "\\d{1,3}-" + SIXTIETHS + "(?:-" + SIXTIETHS + "\"?|'" + FRACTION + ")?",
                    "\\d{1,3}:" + SIXTIETHS + "(?::" + SIXTIETHS + ")?",
                    "\\d{1,3} \\d{1,2}(?:[.,]\\d{1,15}'?| " + SIXTIETHS + "|')?",
                    "\\d{4,7}" + FRACTION)
            + ")";

    private static final String DEGREES = "(?:\\d{1,3}" + FRACTION + "(?: ?°)?)";
    private static final String LETTER = "(?:NORTH|SOUTH|EAST|WEST|[NSEW])";
    private static final Pattern NOISE = Pattern.compile("(?<=[NSEWH])\\.|LON(?:GITUDE|G)?[.:]?");
    private static final String[] WORDS = {"NORTH", "SOUTH", "EAST", "WEST", "DEG.", "DEG", "MIN", "SEC"};
    private static final String[] SIGNS = {"N", "S", "E", "W", "°", "°", "'", "\""};
    private static final String BETWEEN = "\\s{0,40}(?:[-,;/]\\s{0,40})?(?:LON(?:GITUDE|G)?[.:]? ?)?";
    private static final String SIGNED = "[-+]?\\d{1,3}\\.\\d{3,15}°?";
    /** Not in the middle of a word, nor of a position whose beginning was lost. */
    private static final String START = "(?=[-+\\dNSEW])(?<![\\w*°'.])(?<![\\d_*][-,:])(?<!° )";

    private static final String END = "(?![\\w*]|[-.,]\\d*[_*])";
    private static final Pattern POSITION = Pattern.compile(START + "(?:"
            + String.join(
                    "|",
                    lettersLast(SEXAGESIMAL),
                    lettersFirst(SEXAGESIMAL),
                    lettersLast(DEGREES),
                    lettersFirst(DEGREES))
            + "|(?<first>" + SIGNED + ")(?:[,;/] ?|[ \\t])(?<second>" + SIGNED + ")(?! ?[NSEW]\\b))" + END);

    private static final String ANY = "[\\d_*?]";
    /** Half a position, or a damaged one. */
    private static final Pattern SUSPECT = Pattern.compile("(?=[\\d_*?NSEW])(?<![\\d])(?:"
            + String.join(
                    "|",
                    ANY + "{1,3} ?° ?" + ANY + "{1,2}(?:[.,']|" + " ?[NSEW]\\b)",
                    ANY + "{2,3}[-_*]" + ANY + "{2}[.,]" + ANY + "(?!\\d*[.:]\\d)",
                    ANY + "{1,3}[-_*: ]" + ANY + "{2}(?:[-.,_*]" + ANY
                            + "{1,6}){0,2}'? ?[NSEW](?![A-Z]{2})(?![A-Z]\\b)",
                    "\\d{1,3}[.,]\\d{2,15}°? ?[NSEW]\\b",
                    "\\d{1,3}°[NSEW]\\b",
                    "\\d{4,7}(?:[.,]\\d{1,6})?[NSEW]\\b",
                    "\\b[NSEW] ?\\d{1,3}[-° ]\\d\\d[.,]\\d",
                    "(?<!\\d\\.)\\d{1,3}[.,]\\d{4,15}")
            + ")[^\\s,;]{0,30}");

    private final Drawing drawing;
    private final String original;
    private final String text;
    private final List<Mention> mentions = new ArrayList<>();
    private int line = 1;
    private int counted;

    /** @param text the original as {@link #plain} gives it */
    PositionScanner(Drawing drawing, String original, String text) {
        this.drawing = drawing;
        this.original = original;
        this.text = text;
    }

    /** In capitals and with one spelling of each sign, character for character. */
    static String plain(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = switch (chars[i]) {
                case 'º', '˚', '⁰' -> '°';
                case '’', '‘', '′', '´', '`' -> '\'';
                case '”', '“', '″' -> '"';
                case '–', '—', '‐', '‑', '−' -> '-';
                case '·' -> '.';
                case '\u00A0', '\u2009', '\u202F' -> ' ';
                case '\uFFFD' -> '*';
                default -> Character.toUpperCase(chars[i]);
            };
        }
        return new String(chars);
    }

    private static String lettersLast(String number) {
        return number + " ?" + LETTER + "\\.?" + BETWEEN + number + " ?" + LETTER;
    }

    private static String lettersFirst(String number) {
        return "[NSEW] ?" + number + BETWEEN + "[NSEW] ?" + number;
    }

    List<Mention> scan() {
        Matcher position = POSITION.matcher(text);
        int from = 0;
        while (position.find()) {
            suspects(from, position.start());
            read(position);
            from = position.end();
        }
        suspects(from, text.length());
        return mentions;
    }

    private void read(Matcher found) {
        try {
            Position position = found.group("first") == null
                    ? drawing.counted(Position.parse(withoutWords(found.group())))
                    : signed(found);
            mentions.add(new Mention(found.start(), found.end(), position));
        } catch (IllegalArgumentException e) {
            unreadable(found.start(), found.end(), "it " + StringUtils.substringAfterLast(e.getMessage(), "\" "));
        }
    }

    /** Running text spells out what a position on its own has signs and letters for. */
    private static String withoutWords(String position) {
        return StringUtils.replaceEach(NOISE.matcher(position).replaceAll(" "), WORDS, SIGNS);
    }

    private Position signed(Matcher found) {
        double first = Decimals.parse(found.group("first").replace("°", ""));
        double second = Decimals.parse(found.group("second").replace("°", ""));
        Axes axes = drawing.options().axes();
        if (axes == null) {
            drawing.warn(Drawing.ORDER_ASSUMED);
        }
        boolean lonFirst = axes == Axes.LON_LAT;
        return drawing.checked(
                lonFirst ? second : first,
                lonFirst ? first : second,
                () -> "line " + lineOf(found.start()),
                "if so, import with the option axes=" + (lonFirst ? "lat-lon" : "lon-lat"));
    }

    /** Two suspects side by side are the halves of one position. */
    private void suspects(int from, int to) {
        Matcher suspect = SUSPECT.matcher(text).region(from, to);
        boolean found = suspect.find();
        while (found) {
            int start = suspect.start();
            int end = suspect.end();
            found = suspect.find();
            if (found
                    && suspect.start() - end <= 3
                    && !text.substring(end, suspect.start()).contains("\n")) {
                end = suspect.end();
                found = suspect.find();
            }
            if (text.substring(start, end).chars().anyMatch(Character::isDigit)) {
                unreadable(start, end, "it is incomplete, damaged or in an unknown spelling");
            }
        }
    }

    private void unreadable(int start, int end, String cause) {
        drawing.count();
        drawing.warn("line " + lineOf(start) + ": \"" + StringUtils.normalizeSpace(original.substring(start, end))
                + "\" looks like a position but cannot be read: " + cause + ".");
        mentions.add(new Mention(start, end, null));
    }

    /** Offsets are asked for in rising order. */
    private int lineOf(int offset) {
        for (; counted < offset; counted++) {
            line += text.charAt(counted) == '\n' ? 1 : 0;
        }
        return line;
    }
}
