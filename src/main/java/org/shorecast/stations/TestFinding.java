package org.shorecast.stations;

import org.jspecify.annotations.Nullable;

/**
 * One thing that a test of a station has found, in an operator's words.
 *
 * @param change what to do about it
 */
public record TestFinding(
        Topic topic, Verdict verdict, String text, @Nullable String change) {

    public enum Topic {
        LINK,
        HEARD,
        ANSWERED
    }

    public enum Verdict {
        GOOD,
        UNSURE,
        BAD
    }
}
