package org.shorecast.formats.warnings;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Finds where one pasted warning ends and the next begins. Empty lines alone do not tell: pasting adds and removes them. */
final class Splitter {
    private static final Set<Term> OF_AN_ISSUE_TIME = EnumSet.of(Term.TIME_ZONE, Term.MONTH, Term.NUMBER);

    private final Passage all;
    private final List<Integer> starts = new ArrayList<>(List.of(0));
    private String number = "";
    private boolean hasPositions;
    private boolean hasChart;
    private int paragraph;
    /** Where the clause that cancels this warning ends; -1 before there is one. */
    private int closedAt = -1;

    private Splitter(Passage all) {
        this.all = all;
    }

    /** The index of each warning's first token. */
    static List<Integer> starts(Passage all) {
        var splitter = new Splitter(all);
        for (int i = 0; i < all.size(); i++) {
            splitter.take(i);
        }
        return splitter.starts;
    }

    private void take(int index) {
        paragraph = all.beginsParagraph(index) ? index : paragraph;
        if (all.is(index, Term.START_OF_MESSAGE)
                || all.is(index - 1, Term.END_OF_MESSAGE)
                || (index == closedAt && !goesOn(index))) {
            begin(index);
        }
        Headings.at(all, index).ifPresent(this::heading);
        if (all.is(index, Term.OTHER) && all.word(index).startsWith("DNC ")) {
            chart(index);
        }
        if (hasPositions
                && index > closedAt
                && (cancelsItself(index) || (closedAt >= 0 && all.is(index, Term.CANCEL) && index < closedAt + 3))) {
            closedAt = endOfClause(index);
        }
        hasPositions |= all.term(index).isPosition();
    }

    private boolean cancelsItself(int index) {
        return all.is(index, Term.CANCEL) && all.is(index + 1, Term.THIS_MESSAGE, Term.DTG);
    }

    private boolean goesOn(int index) {
        return (all.is(index, Term.LABEL) && all.token(index).value() > 1)
                || all.is(index, Term.CANCEL, Term.END_OF_MESSAGE, Term.TIME_FILLER);
    }

    private int endOfClause(int cancel) {
        int end = cancel + 1;
        while (end < cancel + Passage.REACH
                && !all.is(end, Term.STOP, Term.EDGE)
                && !(all.beginsLine(end)
                        && !OF_AN_ISSUE_TIME.contains(all.term(end))
                        && !all.is(end - 1, Term.THIS_MESSAGE, Term.CANCEL))) {
            end++;
        }
        return all.is(end, Term.STOP) ? end + 1 : end;
    }

    private void heading(Headings.Heading heading) {
        String own = all.word(heading.reference());
        if (hasPositions || (!number.isEmpty() && !number.equals(own))) {
            int start = heading.first();
            while (!all.beginsLine(start) && all.token(start - 1).bracketed()) {
                start--;
            }
            // The time of issue stands on the line above.
            int time = all.past(start, -1, OF_AN_ISSUE_TIME);
            boolean issued = all.is(time, Term.DTG)
                    && all.beginsLine(time)
                    && !all.is(time - 1, Term.THIS_MESSAGE, Term.CANCEL, Term.TO, Term.UNTIL, Term.THRU, Term.FROM);
            begin(issued ? time : start);
        }
        number = own;
    }

    /** Each of NGA's warnings names its charts once, after the names of its sea. */
    private void chart(int index) {
        if (hasChart
                && hasPositions
                && index - paragraph < Passage.REACH
                && !all.has(paragraph, index, Term.POSITION, Term.BROKEN)) {
            begin(paragraph);
        }
        hasChart = true;
    }

    private void begin(int index) {
        if (index > starts.get(starts.size() - 1)) {
            starts.add(index);
            number = "";
            hasPositions = false;
            hasChart = false;
            closedAt = -1;
        }
    }
}
