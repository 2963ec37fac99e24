package org.shorecast.formats.warnings;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** The words between two positions, without those in brackets. */
final class Gap {
    private static final Set<Term> GLUE = EnumSet.of(
            Term.AND,
            Term.TO,
            Term.THRU,
            Term.COMMA,
            Term.COLON,
            Term.DASH,
            Term.STOP,
            Term.LABEL,
            Term.NUMBER,
            Term.FILLER,
            Term.PLACE,
            Term.WAYPOINT,
            Term.CORNER,
            Term.COMPASS,
            Term.THEN,
            Term.THENCE);
    private static final Set<Term> MARKS = EnumSet.of(Term.COMMA, Term.COLON, Term.DASH, Term.STOP, Term.LABEL);
    private static final Set<Term> GOVERNING = EnumSet.of(
            Term.AREA,
            Term.SAFETY_ZONE,
            Term.BOUNDED,
            Term.LINE,
            Term.JOINING,
            Term.BETWEEN,
            Term.FROM,
            Term.DISTANCE,
            Term.CENTRED,
            Term.IN,
            Term.AT,
            Term.OF,
            Term.AROUND,
            Term.DTG,
            Term.DATE,
            Term.CLOCK,
            Term.MONTH,
            Term.CANCEL,
            Term.BOX);

    final int from;
    final int to;
    private final Set<Term> terms = EnumSet.noneOf(Term.class);
    private Term opening = Term.EDGE;
    private int label = -1;
    private int words;
    private boolean wordsAfterStop;

    /** From one index up to but not including the other. */
    Gap(Passage passage, int from, int to) {
        this.from = from;
        this.to = to;
        for (int i = from; i < to; i++) {
            Term term = passage.term(i);
            if (passage.token(i).bracketed() && term != Term.LABEL) {
                continue;
            }
            wordsAfterStop |= terms.contains(Term.STOP) && !MARKS.contains(term);
            opening = (opening == Term.EDGE || opening == Term.AND) && !MARKS.contains(term) ? term : opening;
            label = label < 0 && term == Term.LABEL ? i : label;
            words += GLUE.contains(term) ? 0 : 1;
            terms.add(term);
        }
    }

    boolean has(Term... any) {
        for (Term term : any) {
            if (terms.contains(term)) {
                return true;
            }
        }
        return false;
    }

    /** The index of its first label; -1 if it has none. */
    int label() {
        return label;
    }

    /** How many tokens are more than joining words. */
    int words() {
        return words;
    }

    boolean beginsSentence() {
        return wordsAfterStop;
    }

    boolean isLeg() {
        return opening == Term.THENCE || (opening == Term.THEN && !has(Term.IN, Term.AREA, Term.BOUNDED));
    }

    /** True if it has words that could govern a list of their own. */
    boolean governs() {
        return !Collections.disjoint(terms, GOVERNING);
    }

    /** What parts two positions where the list is regular. */
    String style() {
        return has(Term.STOP) ? "." : has(Term.AND) ? "&" : ",";
    }
}
