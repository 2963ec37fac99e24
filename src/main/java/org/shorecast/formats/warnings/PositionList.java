package org.shorecast.formats.warnings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Positions that belong together in a warning, and the clauses that govern them. All numbers are indexes of tokens. */
final class PositionList {
    /** The token after the list before it. */
    final int leadFrom;

    final List<Integer> corners = new ArrayList<>();
    /** By the number of the corner at which each ends; one more than the last corner for an arc back to the first. */
    final Map<Integer, Arc> arcs = new HashMap<>();

    final List<Integer> radii = new ArrayList<>();
    final List<String> doubts = new ArrayList<>();
    Cue cue = Cue.NONE;
    /** Its last token, which may be an arc's centre. */
    int end;
    /** The label of its last corner, or of the whole list; -1 if it has none. */
    int label = -1;
    /** Each corner has a label of its own. */
    boolean labelled;
    /** The letter of a lettered area, or empty. */
    String letter = "";
    /** It returns to its first position, or says that it does. */
    boolean closed;
    /** Its positions are joined by "thence" or "to". */
    boolean path;
    /** It is the next entry of the same enumeration as the list before it. */
    boolean sibling;
    /** A corner or a label that is out of step with the others; -1 if none is. */
    int irregular = -1;

    /** Its words run from one index up to but not including the other. */
    record Arc(int centre, int from, int to) {}

    PositionList(int leadFrom, int first) {
        this.leadFrom = leadFrom;
        add(first);
    }

    void add(int corner) {
        corners.add(corner);
        end = Math.max(end, corner);
    }

    int first() {
        return corners.get(0);
    }

    int size() {
        return corners.size();
    }

    void doubt(String sentence) {
        if (doubts.size() < Passage.REACH) {
            doubts.add(sentence);
        }
    }
}
