package org.shorecast.formats.warnings;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.Decimals;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.TimeZones;
import org.shorecast.formats.crs.ReferenceSystem;
import org.shorecast.formats.warnings.PositionScanner.Mention;
import org.shorecast.geo.Position;

/** Cuts a text into tokens: first the positions, and then what stands between them. */
final class Lexer {
    /** Enough for as many positions as a file may have, each with a space between all its parts. */
    private static final int MOST_RUNS = 10 * Drawing.MAX_VERTICES;
    /** A longer run of unknown words tells no more than this many do. */
    private static final int LONGEST_RUN = 12;

    private static final Pattern LABEL = Pattern.compile(
            "[(\\[]([A-Z]|\\d{1,3}|[IVX]{2,4})[)\\]]\\.?|([A-Z]|\\d{1,6}|[IVX]{2,4})(?:\\)|\\.\\)|[.:](?!\\d))");
    private static final Pattern LAST_LABEL = Pattern.compile("([A-Z]|[A-Z]{1,3}-?\\d{1,6})(?=[\\s\\p{Punct}]{0,40}$)");
    private static final Pattern ONLY_MARKS = Pattern.compile("[\\s\\p{Punct}]{0,40}(?:LAT\\W{0,9})?");
    private static final Pattern ADDRESS = Pattern.compile("[\\w.+-]{1,60}+@\\S++|(?:HTTPS?://|WWW\\.)\\S++");
    private static final Pattern GARBLED =
            Pattern.compile("(?=[\\p{L}\\d]{1,30}[*_]|[*_]{1,9}[\\p{L}\\d])[\\p{L}\\d*_]++");
    private static final Pattern CODE = Pattern.compile("\\p{L}++-?\\d[\\p{L}\\d]*+(?![-\\d]*/\\d\\d)");
    private static final Pattern NUMBERED = Pattern.compile(
            "(?:NO|NR|CH|CHANNELS?|VHF|DNC|CHARTS?|INT|КАРТА)\\.? ?\\d{1,5}(?:(?:,| AND|/) \\d\\d(?![\\d:]| ?\\p{L}{3}))?(?![\\d/:]|[.,]\\d)");
    private static final Pattern ABBREVIATION =
            Pattern.compile("POS|POSN|PSN|APPROX|NO|NR|LAT|ST|PT|MIN|INCL|REF|NAV|JAN|FEB|APR|AUG|SEPT?|OCT|NOV|DEC");
    private static final Pattern MONTH_GOES_ON = Pattern.compile("\\. ?\\d{1,4}(?![.)\\d-])");
    private static final Pattern CLOCK_GOES_ON =
            Pattern.compile("\\.\\s{0,9}(?:[,-]|(?:TO|UNTIL|TILL|THRU|THROUGH|AND|ON|DAILY|EACH|LOCAL|LT)\\b)");
    private static final Pattern BEARING = Pattern.compile(
            "(\\d{1,3}(?:[.,]\\d\\d?)?)(?: ?(?:°|DEG(?:REES?|S)?\\b|ГРАД\\p{L}*)(?! ?[CF]\\b)(?: ?\\(?(?:TRUE|T|(MAGNETIC|MAG|M))\\b\\)?)?|(?<=\\d{3})(?:T| TRUE)\\b)");
    private static final Pattern ALL_DAY = Pattern.compile("24/7|H24|24 ?(?:HOURS|HRS|H) (?:A|PER) DAY");
    private static final List<Map.Entry<Term, Pattern>> FIGURES = List.of(
            Map.entry(
                    Term.DATE,
                    Pattern.compile(
                            "\\d{4}[-/]\\d\\d[-/]\\d\\d(?:T(?=\\d)|(?!\\d))|\\d\\d?([./-])\\d\\d?\\1(?:\\d{4}|\\d\\d)(?![\\d:]|[./-]\\d\\d?(?![\\d./-]))")),
            Map.entry(Term.REFERENCE, Pattern.compile("\\d{1,5}/(?:20)?\\d\\d(?![\\d/])")),
            Map.entry(
                    Term.CLOCK,
                    Pattern.compile(
                            "\\d\\d?(?:[:H]\\d\\d(?::\\d\\d)?(?: ?[AP]\\.?M\\b)?(?!\\d)|(?:\\.\\d\\d)? ?[AP]\\.?M\\b)")),
            Map.entry(Term.DTG, Pattern.compile("(?:0[1-9]|[12]\\d|3[01])(?:[01]\\d|2[0-4])[0-5]\\d(?![.,]?\\d)")),
            Map.entry(
                    Term.OTHER,
                    Pattern.compile(
                            "\\d++(?!Z|UTC|GMT|LT?\\b|H|ST\\b|ND\\b|RD\\b|TH\\b|JAN|FEB|MA[RY]|APR|JU[NL]|AUG|SEP|OCT|NOV|DEC|ZCZC)\\p{L}[\\p{L}\\d]*+")),
            Map.entry(Term.NUMBER, Pattern.compile("\\d++(?:\\.\\d++)?(?:(?:ST|ND|RD|TH)\\b)?")));
    private static final Pattern ZULU = Pattern.compile(
            "Z(?!\\p{L})|Z(?=JAN|FEB|MA[RY]|APR|JU[NL]|AUG|SEP|OCT|NOV|DEC)|L(?:OCAL)?(?!\\p{L}| TIME)");
    /** What is left of a month's three letters when one is lost, unless that is a word too. */
    private static final Pattern BROKEN_MONTH = Pattern.compile(
            "(?:JA|JN|AN|FE|FB|EB|MA|MR|AR|AP|PR|MY|AY|JU|UN|JL|UL|AU|AG|UG|SP|EP|OC|OT|CT|NV|OV|DE|DC|EC)(?![\\p{L}\\d*_])");

    private static final Pattern R_EQUALS = Pattern.compile("R ?=");
    private static final Set<Term> BEFORE_A_LABEL =
            EnumSet.of(Term.EDGE, Term.STOP, Term.COMMA, Term.COLON, Term.POSITION, Term.BROKEN, Term.BOX, Term.DASH);

    private final Drawing drawing;
    private final String original;
    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private final Map<Pattern, Matcher> matchers = new HashMap<>();
    private int at;
    private int limit;
    private int line = 1;
    private int others;
    private boolean bracketed;

    private Lexer(Drawing drawing, String original, String text) {
        this.drawing = drawing;
        this.original = original;
        this.text = text;
    }

    /** @param text the original as {@link PositionScanner#plain} gives it */
    static List<Token> tokens(String original, String text, Drawing drawing) {
        if (IntStream.range(1, text.length())
                        .filter(i -> text.charAt(i) > ' ' && text.charAt(i - 1) <= ' ')
                        .count()
                > MOST_RUNS) {
            throw new Drawing.OverLimit("the text has more than " + MOST_RUNS + " words and figures");
        }
        var lexer = new Lexer(drawing, original, text);
        for (Mention mention : new PositionScanner(drawing, text).scan()) {
            lexer.upTo(mention.start());
            int count = mention.positions().size();
            lexer.bracketed = false;
            drawing.countWord();
            lexer.add(
                    count == 0 ? Term.BROKEN : count == 1 ? Term.POSITION : Term.BOX,
                    mention.end(),
                    0,
                    mention.positions(),
                    mention.doubt());
        }
        lexer.upTo(text.length());
        return lexer.tokens;
    }

    private void upTo(int end) {
        limit = end;
        while (at < limit) {
            char next = text.charAt(at);
            if (Character.isWhitespace(next)) {
                line += next == '\n' ? 1 : 0;
                bracketed &= next != '\n';
                at++;
            } else {
                drawing.countWord();
                if (!label() && !whole()) {
                    token(next);
                }
            }
        }
    }

    private void token(char first) {
        if (Character.isLetter(first)) {
            word();
        } else if (!distance(first)) {
            if (first >= '0' && first <= '9') {
                figures();
            } else {
                mark(first);
            }
        }
    }

    private boolean label() {
        Matcher label = matcher(LABEL);
        if (label.lookingAt()) {
            boolean placed = label.group(1) != null
                    || BEFORE_A_LABEL.contains(last())
                    || tokens.get(tokens.size() - 1).line() < line
                    || (label.group().endsWith(")") && !bracketed)
                    || isBeforePosition(label.end());
            String name = Objects.requireNonNullElse(label.group(1), label.group(2));
            // A time may begin a line and end a sentence.
            if (placed && ((name.length() < 4 && !isInARange()) || isBeforePosition(label.end()))) {
                return add(Term.LABEL, label.end(), placeOf(name));
            }
        }
        Matcher last = matcher(LAST_LABEL);
        return limit < text.length()
                && limit - at < 60
                && last.lookingAt()
                && add(Term.LABEL, last.end(), placeOf(last.group(1)));
    }

    private boolean isInARange() {
        return last() == Term.DASH
                && tokens.size() > 1
                && tokens.get(tokens.size() - 2).term() == Term.NUMBER;
    }

    private boolean isBeforePosition(int from) {
        return limit < text.length()
                && ONLY_MARKS.matcher(text).region(from, limit).matches();
    }

    private static int placeOf(String label) {
        String figures = label.replaceAll("\\D", "");
        if (!figures.isEmpty()) {
            return Integer.parseInt(figures);
        }
        return label.length() == 1 ? label.charAt(0) - 'A' + 1 : -1;
    }

    /** What is one token although it has letters, figures and marks in it. */
    private boolean whole() {
        return take(ADDRESS, Term.OTHER) || take(GARBLED, Term.GARBLED) || take(ALL_DAY, Term.TIME_FILLER);
    }

    private boolean distance(char first) {
        boolean possible = Character.isDigit(first)
                || "½¼¾".indexOf(first) >= 0
                || Character.isLetter(first)
                || (first == '.' && (at == 0 || !Character.isLetterOrDigit(text.charAt(at - 1))));
        Optional<Distances.Distance> found = possible ? Distances.at(original, text, at, limit) : Optional.empty();
        found.ifPresent(distance -> add(Term.DISTANCE, distance.end(), distance.metres(), List.of(), distance.doubt()));
        return found.isPresent();
    }

    private void figures() {
        Matcher bearing = matcher(BEARING);
        if (bearing.lookingAt()) {
            add(
                    Term.BEARING,
                    bearing.end(),
                    Decimals.parse(bearing.group(1)),
                    List.of(),
                    bearing.group(2) == null ? "" : "is magnetic, and was taken as true");
            return;
        }
        for (Map.Entry<Term, Pattern> form : FIGURES) {
            Matcher found = matcher(form.getValue());
            if (found.lookingAt()) {
                add(
                        form.getKey(),
                        found.end(),
                        Decimals.parse(StringUtils.stripEnd(StringUtils.left(found.group(), 20), "STNDRH")));
                return;
            }
        }
    }

    private void word() {
        int end = at;
        while (end < limit && Character.isLetter(text.charAt(end))) {
            end++;
        }
        boolean afterFigures = last() == Term.NUMBER || last() == Term.DTG || last() == Term.CLOCK;
        int zone = TimeZones.endOfNameAt(text, at);
        int datum = ReferenceSystem.endOfDatumAt(text, at);
        if (zone > 0 || datum > 0) {
            add(zone > 0 ? Term.TIME_ZONE : Term.DATUM, Math.min(limit, Math.max(zone, datum)), 0);
        } else if (!(afterFigures && take(ZULU, Term.TIME_ZONE))
                && !((afterFigures || last() == Term.TIME_ZONE) && take(BROKEN_MONTH, Term.GARBLED))
                && !take(NUMBERED, Term.OTHER)
                && !take(R_EQUALS, Term.RADIUS)) {
            known(end);
        }
    }

    private void known(int end) {
        if (end - at < 10 && Distances.mayBeginWith(text.substring(at, end)) && distance('A')) {
            return;
        }
        Vocabulary.Found found =
                end - at > 30 ? new Vocabulary.Found(Term.OTHER, end) : Vocabulary.at(text, at, end, limit);
        boolean mayBeCode = found.term() == Term.OTHER || end - at <= 2;
        if (!mayBeCode || found.term() == Term.TO || !take(CODE, Term.OTHER)) {
            add(found.term(), found.end(), 0);
        }
    }

    private void mark(char mark) {
        Term term = switch (mark) {
            case '.' -> isAbbreviated() ? null : Term.STOP;
            case '!', '=' -> last() == Term.RADIUS ? null : Term.STOP;
            case ',', ';', '/', '|' -> Term.COMMA;
            case ':' -> Term.COLON;
            case '-' -> Term.DASH;
            case '&' -> Term.AND;
            default -> null;
        };
        bracketed = mark == '(' || mark == '[' || (bracketed && mark != ')' && mark != ']');
        if (term == null || term == last()) {
            at++;
        } else {
            add(term, at + 1, 0);
        }
    }

    private boolean isAbbreviated() {
        Token word = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
        if (word == null || word.end() != at) {
            return false;
        }
        if (word.term() == Term.CLOCK && text.startsWith(".M", at - 2)) {
            return matcher(CLOCK_GOES_ON).lookingAt() || (at + 2 < limit && TimeZones.endOfNameAt(text, at + 2) > 0);
        }
        boolean abbreviation =
                ABBREVIATION.matcher(text).region(word.start(), word.end()).matches();
        return word.term() == Term.MONTH
                ? abbreviation && matcher(MONTH_GOES_ON).lookingAt()
                : abbreviation;
    }

    private Term last() {
        return tokens.isEmpty() ? Term.EDGE : tokens.get(tokens.size() - 1).term();
    }

    private Matcher matcher(Pattern pattern) {
        return matchers.computeIfAbsent(pattern, unused -> pattern.matcher(text))
                .region(at, limit);
    }

    private boolean take(Pattern pattern, Term term) {
        Matcher found = matcher(pattern);
        return found.lookingAt() && add(term, found.end(), 0);
    }

    private boolean add(Term term, int end, double value) {
        add(term, end, value, List.of(), "");
        return true;
    }

    private void add(Term term, int end, double value, List<Position> positions, String doubt) {
        boolean sameLine = !tokens.isEmpty() && tokens.get(tokens.size() - 1).line() == line;
        others = term == Term.OTHER && sameLine ? others + 1 : 0;
        if (others <= LONGEST_RUN) {
            tokens.add(new Token(term, at, end, line, bracketed, value, positions, doubt));
        }
        for (; at < end; at++) {
            line += text.charAt(at) == '\n' ? 1 : 0;
        }
    }
}
