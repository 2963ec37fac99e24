package org.shorecast.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests the name that a mistyped one was meant to be. */
public final class Spelling {
    private static final LevenshteinDistance NEAR = new LevenshteinDistance(3);

    private Spelling() {}

    /** A clause to append to a fault; empty when no known name is near. */
    public static String hint(String typed, Collection<String> known) {
        return known.stream()
                .filter(name -> distance(typed, name) >= 0 && distance(typed, name) <= name.length() / 2)
                .min(Comparator.comparingInt(name -> distance(typed, name)))
                .map(name -> "; did you mean \"" + name + "\"?")
                .orElse("");
    }

    private static int distance(String typed, String name) {
        return NEAR.apply(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
    }
}
