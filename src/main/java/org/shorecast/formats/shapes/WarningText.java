package org.shorecast.formats.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.shapes.Figure.Kind;
import org.shorecast.geo.Position;
import org.shorecast.input.Refusal;

/** NAVTEX and NAVAREA warnings and notices to mariners: each list of positions is an item, shaped by the words before it. */
final class WarningText {
    /** What stands between two warnings. Empty lines do not count: pasting adds and removes them. */
    private static final Pattern BOUNDARY = Pattern.compile("ZCZC|NNNN|CANCEL THIS[^\\n]{0,80}");

    private static final Pattern HEADING = Pattern.compile("(?m)^(?![^\\n]{0,80}(?:CANCEL|REF|SEE ))[^\\n]{0,60}?"
            + "\\b(?:NAV ?WARN(?:ING)?|NAVIGATIONAL WARNING|NAVAREA|HYDRO(?:LANT|PAC|ARC))\\b[^\\n]{0,20}?\\d+/\\d+");
    private static final Pattern BOUNDED =
            Pattern.compile("\\b(?:BOUND(?:ED|ARY)?|ENCLOSED|(?:DE)?LIMITED BY|CORNERS?|POLYGON)\\b");
    private static final Pattern LINE =
            Pattern.compile("\\b(?:(?:TRACK ?)?LINES?|JOINING|ALONG|BETWEEN|ROUTE|TRACK)\\b|\\bFROM\\W*$");
    private static final Pattern AREA = Pattern.compile("\\b(?:AREAS?|ZONES?)\\b");
    private static final Pattern AT =
            Pattern.compile("\\b(?:IN|AT)\\s+(?:\\w+\\s+){0,2}(?:POSITIONS?|PSNS?|POS)\\W*(?:\\w\\W+)?$");
    private static final Pattern SHORE = Pattern.compile("\\b(?:COAST ?LINE|SHORE ?LINE|THE (?:COAST|SHORE)|ARC)\\b");
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=[A-Z]{4}|\\dM|NM)\\.\\s");
    private static final Pattern AROUND = Pattern.compile("\\b(?:OF|AROUND|FROM|ON|CENT(?:ER|RE)D?|CENTERED)\\b");
    private static final Pattern WORD = Pattern.compile("[A-Z]{4}");
    private static final Pattern PARAGRAPH = Pattern.compile("\\n[ \\t]*+\\n\\s*+");
    private static final int LEAD_LENGTH = 300;

    private final Drawing drawing;
    private final String original;
    private final String text;
    private final TreeSet<Integer> boundaries = new TreeSet<>(List.of(0));
    private final TreeSet<Integer> headings = new TreeSet<>();
    private String title = "";
    private String cue = "";

    WarningText(Drawing drawing, String original) {
        this.drawing = drawing;
        this.original = original;
        this.text = PositionScanner.plain(original);
    }

    void read() {
        List<PositionList> lists = PositionList.of(text, new PositionScanner(drawing, original, text).scan());
        if (lists.size() > Drawing.MAX_ITEMS) {
            throw new Refusal("", "the text has more than " + Drawing.MAX_ITEMS + " lists of positions");
        }
        BOUNDARY.matcher(text).results().limit(Drawing.MAX_VERTICES).forEach(found -> boundaries.add(found.end()));
        HEADING.matcher(text).results().limit(Drawing.MAX_VERTICES).forEach(found -> headings.add(found.start()));
        boundaries.addAll(headings);
        List<List<Radius>> radii = radiiOf(lists);
        for (int i = 0; i < lists.size(); i++) {
            add(lists.get(i), i == 0 ? 0 : lists.get(i - 1).end(), radii.get(i));
        }
    }

    /** A radius belongs to the list that follows in its sentence, else to the one before in its warning, else the next. */
    private List<List<Radius>> radiiOf(List<PositionList> lists) {
        var radii = new ArrayList<List<Radius>>();
        lists.forEach(list -> radii.add(new ArrayList<>()));
        for (int next = 0; next <= lists.size() && !lists.isEmpty(); next++) {
            int from = next == 0 ? 0 : lists.get(next - 1).end();
            int to = next == lists.size() ? text.length() : lists.get(next).start();
            for (Radius radius : Radius.in(text, from, to)) {
                drawing.count();
                boolean after = next > 0 && sameWarning(from, radius.start());
                boolean before = next < lists.size() && sameWarning(radius.end(), to);
                if (before && (!after || leadsTo(from, radius, to))) {
                    radii.get(next).add(radius);
                } else if (after) {
                    radii.get(next - 1).add(radius);
                } else {
                    drawing.warn("The distance " + radius.written() + " belongs to no position and was not drawn.");
                }
            }
        }
        return radii;
    }

    private boolean sameWarning(int from, int to) {
        return boundaries.floor(to) <= from;
    }

    /** True for "within 2 miles of ..."; false for "..., radius 500 m. Buoy at ...". */
    private boolean leadsTo(int from, Radius radius, int to) {
        if (to - radius.end() > LEAD_LENGTH) {
            return false;
        }
        String rest = text.substring(radius.end() - 2, to);
        boolean newSentence =
                SENTENCE_END.matcher(rest).find() && WORD.matcher(rest).find();
        boolean joined = AROUND.matcher(rest).find();
        boolean ownParagraph = PARAGRAPH
                        .matcher(text)
                        .region(Math.max(from, radius.start() - LEAD_LENGTH), radius.start())
                        .find()
                && !PARAGRAPH.matcher(rest).find();
        return (joined && !newSentence) || ownParagraph;
    }

    private void add(PositionList list, int previousEnd, List<Radius> radii) {
        int from = Math.max(previousEnd, boundaries.floor(list.start()));
        String lead = text.substring(Math.max(from, list.start() - LEAD_LENGTH), list.start());
        // "B." alone continues "areas bounded by: A."
        if (from != previousEnd || from == 0 || hasOwnCue(lead, list)) {
            cue = lead;
        }
        title = titleOf(previousEnd, list.start());
        String name = (title + (list.label().matches("[A-Z]") ? " " + list.label() : "")).strip();
        Kind kind = kindOf(list, radii);
        List<Position> points = list.positions();
        if (points.isEmpty()) {
            return;
        }
        if (kind == Kind.POINTS && (drawing.options().as() == null || !radii.isEmpty())) {
            addPoints(name, points, radii);
        } else if (points.size() < list.mentions().size()) {
            drawing.warn(name + ": left out, because without its unreadable position it would have another shape."
                    + " Correct the text and import it again.");
        } else {
            remarkOn(name, kind, radii);
            drawing.add(name, List.of(new Figure(kind, points)));
        }
    }

    private static boolean hasOwnCue(String lead, PositionList list) {
        return list.label().isEmpty()
                ? WORD.matcher(lead).find()
                : lead.strip().length() > 30 || LINE.matcher(lead).find();
    }

    private Kind kindOf(PositionList list, List<Radius> radii) {
        int count = list.mentions().size();
        String sentence = lastSentence(cue);
        if (list.isClosed() || (count > 2 && BOUNDED.matcher(sentence).find())) {
            return Kind.OUTLINE;
        }
        if (count == 1 || AT.matcher(sentence).find()) {
            return Kind.POINTS;
        }
        boolean mayBeArea = count > 2 && radii.isEmpty();
        // "The area between" and "the zone joining" are areas; "in the area along a line" is a line.
        if (mayBeArea && AREA.matcher(sentence).find() && !sentence.contains("LINE") && !sentence.contains("ALONG")) {
            return Kind.OUTLINE;
        }
        if (LINE.matcher(sentence).find()) {
            return Kind.LINE;
        }
        return mayBeArea ? assumedKind() : Kind.POINTS;
    }

    private Kind assumedKind() {
        boolean bare = !WORD.matcher(cue).find();
        if (drawing.options().as() == null) {
            drawing.warn("Where the text does not say what a list of positions is, it was read as "
                    + (bare ? "an area" : "separate points") + "; the option as=area, line, points or route decides.");
        }
        return bare ? Kind.OUTLINE : Kind.POINTS;
    }

    /** The last that has words: "bounded by the following positions." may end in a full stop. */
    private static String lastSentence(String lead) {
        String[] sentences = SENTENCE_END.split(lead);
        for (int i = sentences.length - 1; i >= 0; i--) {
            if (WORD.matcher(sentences[i]).find()) {
                return sentences[i];
            }
        }
        return lead;
    }

    private void addPoints(String name, List<Position> points, List<Radius> radii) {
        if (radii.isEmpty()) {
            if (lastSentence(cue).matches("(?s).*\\b(?:CENTERED|CENTRED|RADIUS)\\b.*")) {
                drawing.warn(name + ": the text gives a centre but no radius that could be read, so it is a point.");
            }
            drawing.add(name, List.of(new Figure(Kind.POINTS, points)));
        }
        if (radii.size() > 1) {
            drawing.warn(name + ": the text gives " + radii.size() + " distances, so there is an item for each.");
        }
        for (Radius radius : radii) {
            if (!radius.doubt().isEmpty()) {
                drawing.warn(name + ": " + radius.doubt() + ".");
            }
            points.forEach(drawing::counted);
            drawing.add(
                    name + ", radius " + radius.written(), List.of(new Figure(Kind.POINTS, points, radius.metres())));
        }
    }

    private void remarkOn(String name, Kind kind, List<Radius> radii) {
        radii.forEach(radius -> drawing.warn(name + ": the distance " + radius.written() + " around it is not drawn."));
        if (kind == Kind.OUTLINE && SHORE.matcher(cue).find()) {
            drawing.warn(name + ": the text bounds it by the shore or an arc, but it is drawn with straight sides.");
        }
    }

    /** The warning's number, else the first line of its paragraph, else the title of the list before. */
    private String titleOf(int previousEnd, int start) {
        Integer heading = headings.floor(start);
        if (heading != null && sameWarning(heading, start)) {
            return lineAt(heading, start);
        }
        int from = Math.max(previousEnd, boundaries.floor(start));
        Matcher paragraph = PARAGRAPH.matcher(text).region(from, start);
        int last = from == 0 || from != previousEnd ? from : -1;
        while (paragraph.find()) {
            last = paragraph.end() < start ? paragraph.end() : last;
        }
        return last < 0 ? title : lineAt(last, start);
    }

    private String lineAt(int offset, int limit) {
        String rest = original.substring(offset, Math.min(limit, offset + LEAD_LENGTH))
                .strip();
        return StringUtils.stripEnd(StringUtils.substringBefore(rest, "\n"), " .:");
    }
}
