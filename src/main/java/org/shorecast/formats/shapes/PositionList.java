package org.shorecast.formats.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shorecast.formats.shapes.PositionScanner.Mention;
import org.shorecast.geo.Position;

/**
 * Positions that follow one another in a warning with nothing but punctuation, numbering or "and" between them.
 *
 * @param label the letter of a lettered area, or empty
 */
record PositionList(List<Mention> mentions, String label) {
    private static final int LONGEST_GLUE = 200;
    private static final String MARKS = "[\\s\\p{Punct}•]*+";
    private static final Pattern GLUE = Pattern.compile("(?:" + MARKS
            + "(?:AND|AS WELL AS|THENCE|THEN|BACK|TO|LAT|LATITUDE|POINT|POSITION|POS|PSN|WPT?|NO|NR|CORNER)(?![A-Z]))*+"
            + MARKS + "(?<label>[A-Z]{0,2}\\d{1,6}|[A-Z]|[IVX]{2,4})?" + MARKS + "(?:LAT(?:ITUDE)?" + MARKS + ")?");
    private static final Pattern BRACKETED = Pattern.compile("\\([^()\\n]{5,60}\\)");
    private static final Pattern LAST_LABEL =
            Pattern.compile("(?:^|[\\s(:])(?<label>[A-Z]|\\d{1,2})[.):]\\s*+$|\\bAREA (?<area>[A-Z])\\b[^.]{0,40}$");

    /** The lists of a text, in order. */
    static List<PositionList> of(String text, List<Mention> mentions) {
        var lists = new ArrayList<PositionList>();
        int first = 0;
        String opening = "";
        for (int i = 0; i < mentions.size(); i++) {
            int from = i == 0 ? 0 : mentions.get(i - 1).end();
            String gap = text.substring(
                    Math.max(from, mentions.get(i).start() - LONGEST_GLUE - 1),
                    mentions.get(i).start());
            if (i > 0 && continues(mentions.subList(first, i), opening, gap)) {
                // Every position has a label: they are corners, not areas.
                opening = i == first + 1 && !labelOf(gap).isEmpty() ? "#" + opening : opening;
                continue;
            }
            if (i > 0) {
                lists.add(list(mentions.subList(first, i), opening));
            }
            first = i;
            opening = openingLabel(gap);
        }
        if (!mentions.isEmpty()) {
            lists.add(list(mentions.subList(first, mentions.size()), opening));
        }
        return lists;
    }

    private static PositionList list(List<Mention> mentions, String opening) {
        return new PositionList(mentions, opening.startsWith("#") ? "" : opening);
    }

    private static boolean continues(List<Mention> list, String opening, String gap) {
        if (gap.length() > LONGEST_GLUE || !glue(gap).matches() || isClosed(list)) {
            return false;
        }
        String label = labelOf(gap);
        if (label.isEmpty() || list.size() == 1) {
            return true;
        }
        // Numbering that starts again, or a label after positions that had none, begins the next area.
        return opening.startsWith("#") && !opening.equals("#" + label) && !label.equals("1");
    }

    private static Matcher glue(String gap) {
        return GLUE.matcher(gap.indexOf('(') < 0 ? gap : BRACKETED.matcher(gap).replaceAll(""));
    }

    private static String labelOf(String gap) {
        Matcher glue = glue(gap);
        return glue.matches() ? Objects.toString(glue.group("label"), "") : "";
    }

    private static String openingLabel(String gap) {
        Matcher last = LAST_LABEL.matcher(gap);
        return last.find() ? Objects.toString(last.group("label"), last.group("area")) : "";
    }

    private static boolean isClosed(List<Mention> list) {
        Position first = list.get(0).position();
        return list.size() > 3
                && first != null
                && first.equals(list.get(list.size() - 1).position());
    }

    boolean isClosed() {
        return isClosed(mentions);
    }

    int start() {
        return mentions.get(0).start();
    }

    int end() {
        return mentions.get(mentions.size() - 1).end();
    }

    /** Those that could be read. */
    List<Position> positions() {
        return mentions.stream().map(Mention::position).filter(Objects::nonNull).toList();
    }
}
