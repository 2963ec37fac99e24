package org.shorecast.formats.warnings;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.Imported;
import org.shorecast.formats.Imported.Use;

/** The tokens of one warning, and the account of what became of each. */
final class Passage {
    /** No clause reaches further, which keeps the time of reading linear. */
    static final int REACH = 60;

    private static final int MOST_DOUBTS = 25;

    private final String original;
    private final String text;
    private final List<Token> tokens;
    private final Consumer<String> reports;
    private final @Nullable Use[] uses;
    private final @Nullable String[] notes;
    private final List<String> doubts = new ArrayList<>();

    /** @param reports is told of every doubt */
    Passage(String original, String text, List<Token> tokens, Consumer<String> reports) {
        this.original = original;
        this.text = text;
        this.tokens = tokens;
        this.reports = reports;
        this.uses = new Use[tokens.size()];
        this.notes = new String[tokens.size()];
    }

    int size() {
        return tokens.size();
    }

    Token token(int index) {
        return tokens.get(index);
    }

    Term term(int index) {
        return index < 0 || index >= tokens.size()
                ? Term.EDGE
                : tokens.get(index).term();
    }

    boolean is(int index, Term... terms) {
        return ArrayUtils.contains(terms, term(index));
    }

    /** In capitals. */
    String word(int index) {
        return term(index) == Term.EDGE
                ? ""
                : StringUtils.normalizeSpace(
                        text.substring(token(index).start(), token(index).end()));
    }

    /** As written, from the first token to the last. */
    String quote(int first, int last) {
        int start = token(first).start();
        return StringUtils.normalizeSpace(
                original.substring(start, Math.min(token(last).end(), start + 200)));
    }

    /** All of it, in capitals. */
    String capitals() {
        return tokens.isEmpty()
                ? ""
                : text.substring(token(0).start(), token(size() - 1).end());
    }

    boolean beginsLine(int index) {
        return index == 0 || token(index - 1).line() < token(index).line();
    }

    boolean beginsParagraph(int index) {
        return index == 0 || token(index - 1).line() + 1 < token(index).line();
    }

    /** The nearest token in that direction, 1 or -1, that is none of those terms. */
    int past(int index, int direction, Set<Term> skipped) {
        int next = index + direction;
        while (skipped.contains(term(next)) && Math.abs(next - index) < REACH) {
            next += direction;
        }
        return next;
    }

    /** The first such token from one index up to but not including another; -1 if there is none. */
    int find(int from, int to, Term... terms) {
        for (int i = Math.max(0, from); i < Math.min(to, size()); i++) {
            if (is(i, terms)) {
                return i;
            }
        }
        return -1;
    }

    boolean has(int from, int to, Term... terms) {
        return find(from, to, terms) >= 0;
    }

    int count(int from, int to, Term term) {
        return (int) IntStream.range(from, to).filter(i -> term(i) == term).count();
    }

    int sentenceStart(int index) {
        int start = index;
        while (start > index - REACH
                && !is(start - 1, Term.STOP, Term.EDGE)
                && !term(start - 1).isPosition()) {
            start--;
        }
        return start;
    }

    /** The index after its last word. A position ends it too. */
    int sentenceEnd(int index) {
        int end = index + 1;
        while (end < index + REACH
                && !is(end, Term.STOP, Term.EDGE)
                && !term(end).isPosition()) {
            end++;
        }
        return end;
    }

    boolean isFree(int index) {
        return term(index) != Term.EDGE && uses[index] == null;
    }

    void use(int index, String as) {
        use(index, index, as);
    }

    void use(int first, int last, String as) {
        mark(first, last, Use.USED, as);
    }

    /** Understood, and of no use for a notice. */
    void pass(int first, int last, String as) {
        mark(first, last, Use.UNUSED, as);
    }

    /** A doubt about every item of this warning, as a clause that follows the words. */
    void doubt(int first, int last, String clause) {
        String sentence = report(first, last, clause);
        if (doubts.size() < MOST_DOUBTS) {
            doubts.add(sentence);
        }
    }

    /** A doubt that the caller gives to the items that it touches. */
    String report(int first, int last, String clause) {
        mark(first, last, Use.DOUBTFUL, StringUtils.capitalize(clause));
        String sentence = "line " + token(first).line() + ": \"" + StringUtils.abbreviate(quote(first, last), 120)
                + "\" " + clause + ".";
        reports.accept(sentence);
        return sentence;
    }

    List<String> doubts() {
        return doubts;
    }

    Imported.Source source() {
        int start = size() == 0 ? 0 : Math.max(token(0).start() - 1, 0);
        int offset = size() > 0 && "[(".indexOf(original.charAt(start)) < 0 ? token(0).start() : start;
        var marks = new ArrayList<Imported.Mark>();
        for (int i = 0; i < size(); i++) {
            Use use = uses[i];
            String note = notes[i];
            if (use != null && note != null) {
                boolean goesOn = i > 0 && uses[i - 1] == use && note.equals(notes[i - 1]);
                int from = goesOn ? marks.remove(marks.size() - 1).start() : token(i).start() - offset;
                marks.add(new Imported.Mark(from, token(i).end() - offset, use, note));
            }
        }
        int end = size() == 0 ? 0 : token(size() - 1).end();
        // Marks and long runs of unknown words have no tokens, and may stand at the end of the last line.
        String rest = size() == 0 || is(size() - 1, Term.STOP)
                ? ""
                : original.substring(end, Math.min(original.length(), end + 500));
        return new Imported.Source(
                original.substring(offset, end)
                        + StringUtils.substringBefore(rest, "\n").stripTrailing(),
                marks);
    }

    private void mark(int first, int last, Use use, String note) {
        for (int i = first; i <= last; i++) {
            if (uses[i] == null || (use == Use.DOUBTFUL && uses[i] != use)) {
                uses[i] = use;
                notes[i] = note;
            }
        }
    }
}
