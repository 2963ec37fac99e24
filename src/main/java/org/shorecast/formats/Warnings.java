package org.shorecast.formats;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** A file's warnings, each once. Past a number that anyone would read, the rest are counted. */
public final class Warnings implements Consumer<String> {
    private static final int MAX_LISTED = 200;

    private final Set<String> listed = new LinkedHashSet<>();
    private int unlisted;

    @Override
    public void accept(String warning) {
        if (listed.size() < MAX_LISTED) {
            listed.add(warning);
        } else if (!listed.contains(warning)) {
            unlisted++;
        }
    }

    public List<String> list() {
        var all = new ArrayList<>(listed);
        if (unlisted > 0) {
            all.add("There are " + unlisted + " more warnings. Import the file in smaller pieces to see them.");
        }
        return all;
    }
}
