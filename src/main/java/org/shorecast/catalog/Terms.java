package org.shorecast.catalog;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a content is compiled for. The same content and terms always give the same bits.
 *
 * @param toleranceM how far {@link Fit#SIMPLIFY} may move a route or line
 * @param issuedAt the start of a content that names none
 * @param now when the parts are to be sent; null leaves out the rules that need a clock
 */
public record Terms(
        String edition,
        boolean addressed,
        int maxSlots,
        Fit fit,
        @Nullable Double toleranceM,
        Instant issuedAt,
        @Nullable Instant now,
        DrawingStyle drawing) {

    /** With the standard drawing. */
    public Terms(
            String edition,
            boolean addressed,
            int maxSlots,
            Fit fit,
            @Nullable Double toleranceM,
            Instant issuedAt,
            @Nullable Instant now) {
        this(edition, addressed, maxSlots, fit, toleranceM, issuedAt, now, DrawingStyle.STANDARD);
    }
}
