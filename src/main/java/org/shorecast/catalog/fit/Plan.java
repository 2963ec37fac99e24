package org.shorecast.catalog.fit;

import java.util.List;
import org.shorecast.catalog.Terms;
import org.shorecast.geo.Shape;
import org.shorecast.input.Findings;

/**
 * Shapes that fit, shared out among parts.
 *
 * @param errorM how far, as received, the worst of them lies from what was asked
 * @param remarks for each of the author's shapes, what was done to it; empty if nothing was
 */
public record Plan(List<List<Shape>> parts, double errorM, List<String> remarks) {
    /** Tells the author what was done to each shape, which is called such as "Area 2". */
    public void report(String noun, Findings findings, Terms terms) {
        for (int i = 0; i < remarks.size(); i++) {
            if (!remarks.get(i).isEmpty()) {
                findings.warn(noun + (remarks.size() > 1 ? " " + (i + 1) : "") + ": " + remarks.get(i));
            }
        }
        if (terms.toleranceM() != null && errorM > terms.toleranceM()) {
            findings.warn("As received it is up to " + Choice.metres(errorM) + " off, which is more than toleranceM:"
                    + " the tolerance limits which points a line loses, not rounding or the outline of an area");
        }
    }
}
