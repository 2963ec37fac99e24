package org.shorecast.formats.warnings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.shorecast.formats.Decimals;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.ImportOptions.Axes;
import org.shorecast.geo.Position;

/**
 * Finds the positions in running text, and whatever looks like one and is not. It only finds their extent: {@link
 * Position#parse} reads them. NAVTEX receivers print an asterisk or underscore for a character they lost.
 */
final class PositionScanner {
    /**
     * @param positions one, or the corners of a box; none if it could not be read
     * @param doubt why it could not, or what was assumed
     */
    record Mention(int start, int end, List<Position> positions, String doubt) {}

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
    private static final String BETWEEN = "\\s{0,40}(?:[-,;/]\\s{0,40})?(?:LON(?:GITUDE|G)?[.:]? {0,9})?";
    private static final String SIGNED = "[-+]?\\d{1,3}\\.\\d{3,15}°?";
    /** Not in the middle of a word, nor of a position whose beginning was lost. */
    private static final String START =
            "(?=[-+\\dNSEW])(?:(?<![\\w*°'.])|(?<=\\b[A-Z]\\.|PSN\\.|POS\\.))(?<![\\d_*][-,:])(?<!° )";

    private static final String END = "(?![\\w*]|[-.,]\\d*[_*])";
    private static final Pattern POSITION = Pattern.compile(START + "(?:"
            + String.join(
                    "|",
                    lettersLast(SEXAGESIMAL),
                    lettersFirst(SEXAGESIMAL),
                    lettersLast(DEGREES),
                    lettersFirst(DEGREES))
            + "|(?<first>" + SIGNED + ")(?:[,;/] ?|[ \\t])(?<second>" + SIGNED + ")(?! ?[NSEW]\\b))" + END);

    private static final String HALF = "(?:" + SEXAGESIMAL + "|" + DEGREES + ") ?";
    private static final String BOX_WORDS =
            "(?:[-\\s,;:.]|AND|TO|THE|OF|BETWEEN|FROM|LAT(?:ITUDES?)?|LON(?:GITUDES?|G)?|PARALLELS?|MERIDIANS?){1,20}+";
    private static final Pattern BOX = Pattern.compile(START + "(?=\\d)(?:"
            + "(" + HALF + "[NS])" + BOX_WORDS + "(" + HALF + "[NS])" + BOX_WORDS + "(" + HALF + "[EW])" + BOX_WORDS
            + "(" + HALF + "[EW])|"
            + "(" + HALF + "[EW])" + BOX_WORDS + "(" + HALF + "[EW])" + BOX_WORDS + "(" + HALF + "[NS])" + BOX_WORDS
            + "(" + HALF + "[NS]))" + END);
    /** Only after one of these words are four such figures a box, and not two positions that were mistyped. */
    private static final Pattern BEFORE_A_BOX = Pattern.compile(
            "\\b(?:BETWEEN|FROM|BY|PARALLELS?|MERIDIANS?|LATITUDES?|LONGITUDES?|LAT|AREA|BOX)(?:[\\s:.]|OF|THE){1,20}+(?=\\d)");
    /** A hemisphere in Russian, after its figures: С is north, Ю south, В east and З west. */
    private static final Pattern CYRILLIC = Pattern.compile(
            "(?<=[\\d'\"°]|\\d[.,]\\d\\d? |['\"] )(?:[СЮ](?:\\. ?Ш\\.?|Ш)?|[ВЗ](?:\\. ?Д\\.?|Д)?)(?!\\p{L})");

    private static final String ANY = "[\\d_*?]";
    /** Half a position, or a damaged one. */
    private static final Pattern SUSPECT = Pattern.compile("(?=[\\d_*?NSEW])(?<![\\d])(?![_*?]{9})(?:"
            + String.join(
                    "|",
                    ANY + "{1,3} ?° ?" + ANY + "{1,2}(?:[.,']|" + " ?[NSEW]\\b)",
                    "(?<!\\d[.:])" + ANY + "{2,3}[-_*]" + ANY + "{2}[.,]" + ANY + "(?!\\d*[.:]\\d)",
                    ANY + "{1,3}[-_*: ]" + ANY + "{2}(?:[-.,_*]" + ANY
                            + "{1,6}){0,2}'? ?[NSEW](?![A-Z]{2})(?![A-Z]\\b)",
                    "\\d{1,3}[.,]\\d{2,15}°? ?[NSEW]\\b",
                    "\\d{1,3}°[NSEW]\\b",
                    "\\d{4,7}(?:[.,]\\d{1,6})?[NSEW]\\b",
                    "\\b[NSEW] ?\\d{1,3}[-° ]\\d\\d[.,]\\d",
                    "(?<!\\d\\.)\\d{1,3}[.,]\\d{4,15}")
            + ")[^\\s,;]{0,30}");

    private final Drawing drawing;
    private final String text;
    private final List<Mention> mentions = new ArrayList<>();

    /** @param text as {@link #plain} gives it */
    PositionScanner(Drawing drawing, String text) {
        this.drawing = drawing;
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
        String plain = new String(chars);
        return StringUtils.containsNone(plain, "СЮВЗ")
                ? plain
                : CYRILLIC.matcher(plain)
                        .replaceAll(letter -> StringUtils.rightPad(
                                StringUtils.replaceChars(letter.group().substring(0, 1), "СЮВЗ", "NSEW"),
                                letter.group().length()));
    }

    private static String lettersLast(String number) {
        return number + " ?" + LETTER + "\\.?" + BETWEEN + number + " ?" + LETTER;
    }

    private static String lettersFirst(String number) {
        return "[NSEW] ?" + number + BETWEEN + "[NSEW] ?" + number;
    }

    List<Mention> scan() {
        Matcher before = BEFORE_A_BOX.matcher(text);
        Matcher box = BOX.matcher(text).useTransparentBounds(true);
        int from = 0;
        while (before.find()) {
            if (before.end() >= from && box.region(before.end(), text.length()).lookingAt()) {
                positions(from, box.start());
                read(box, () -> corners(box), "");
                from = box.end();
            }
        }
        positions(from, text.length());
        return mentions;
    }

    private void positions(int start, int end) {
        Matcher position = POSITION.matcher(text).region(start, end).useTransparentBounds(true);
        int from = start;
        while (position.find()) {
            suspects(from, position.start());
            if (position.group("first") == null) {
                read(position, () -> List.of(Position.parse(withoutWords(position.group()))), "");
            } else {
                read(
                        position,
                        () -> List.of(signed(position)),
                        drawing.options().axes() == null ? Drawing.ORDER_ASSUMED : "");
            }
            from = position.end();
        }
        suspects(from, end);
    }

    private void read(Matcher found, Supplier<List<Position>> positions, String doubt) {
        try {
            add(new Mention(found.start(), found.end(), positions.get(), doubt));
        } catch (IllegalArgumentException e) {
            unreadable(found.start(), found.end(), "it " + StringUtils.substringAfterLast(e.getMessage(), "\" "));
        }
    }

    private static List<Position> corners(Matcher box) {
        int lat = box.group(1) == null ? 7 : 1;
        int lon = box.group(1) == null ? 5 : 3;
        return Stream.of(List.of(0, 0), List.of(0, 1), List.of(1, 1), List.of(1, 0))
                .map(corner -> Position.parse(
                        withoutWords(box.group(lat + corner.get(0)) + " " + box.group(lon + corner.get(1)))))
                .toList();
    }

    /** Running text spells out what a position on its own has signs and letters for. */
    static String withoutWords(String position) {
        if (position.chars().filter(Character::isLetter).count() == 2
                && !Strings.CS.containsAny(position, "N.", "S.", "E.", "W.")) {
            return position;
        }
        return StringUtils.replaceEach(NOISE.matcher(position).replaceAll(" "), WORDS, SIGNS);
    }

    private Position signed(Matcher found) {
        double first = Decimals.parse(found.group("first").replace("°", ""));
        double second = Decimals.parse(found.group("second").replace("°", ""));
        boolean lonFirst = drawing.options().axes() == Axes.LON_LAT;
        return drawing.inDegrees(
                lonFirst ? second : first,
                lonFirst ? first : second,
                () -> "line " + (1 + StringUtils.countMatches(text.substring(0, found.start()), '\n')),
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
        add(new Mention(start, end, List.of(), "looks like a position but cannot be read: " + cause));
    }

    private void add(Mention mention) {
        if (mentions.size() == Drawing.MAX_VERTICES) {
            throw new Drawing.OverLimit("the file has more than " + Drawing.MAX_VERTICES + " positions");
        }
        mentions.add(mention);
    }
}
