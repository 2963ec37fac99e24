package org.shorecast.formats.warnings;

import java.util.List;
import org.shorecast.geo.Position;

/**
 * A word, a figure or a mark of a warning.
 *
 * @param value the metres of a distance, the degrees of a bearing, a number, or a label's place in its sequence
 * @param positions one for a position, and the corners of a box
 * @param doubt what is uncertain about it, as a clause that follows it; empty if nothing is
 */
record Token(
        Term term,
        int start,
        int end,
        int line,
        boolean bracketed,
        double value,
        List<Position> positions,
        String doubt) {}
