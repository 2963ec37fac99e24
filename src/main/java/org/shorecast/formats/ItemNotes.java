package org.shorecast.formats;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The doubts and remarks that wait for the item that is being read, and the sources that items point to. */
final class ItemNotes {
    private static final int MOST_LISTED = 20;
    /** A source is there to be read beside an item. Nobody reads a longer one, and the answer must stay small. */
    private static final int LONGEST_SOURCE = 20_000;

    private static final int ALL_SOURCES = 2_000_000;

    private final Consumer<String> warnings;
    private final Set<String> ofDocument = new LinkedHashSet<>();
    private final Set<String> ofItem = new LinkedHashSet<>();
    private final Set<String> unused = new LinkedHashSet<>();
    private final List<Imported.Source> sources = new ArrayList<>();
    private int sourceLength;

    record Taken(List<String> doubts, List<String> remarks) {}

    ItemNotes(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    void warn(String warning) {
        warnings.accept(warning);
    }

    void doubt(String clause) {
        ofItem.add(clause);
    }

    void doubtAll(String sentence) {
        if (!ofDocument.contains(sentence)) {
            warnings.accept(sentence);
            if (ofDocument.size() <= MOST_LISTED) {
                ofDocument.add(sentence);
            }
        }
    }

    void unused(String what) {
        if (unused.size() <= MOST_LISTED) {
            unused.add(StringUtils.abbreviate(what, 80));
        }
    }

    void nextDocument() {
        ofDocument.clear();
        ofItem.clear();
        unused.clear();
    }

    /** @param reported doubts that the reader has warned of itself */
    Taken take(String name, List<String> reported) {
        ofItem.forEach(clause -> warnings.accept(name + ": " + clause));
        List<String> doubts = Stream.of(reported, ofItem, ofDocument)
                .flatMap(Collection::stream)
                .limit(MOST_LISTED + 1)
                .map(StringUtils::capitalize)
                .distinct()
                .toList();
        List<String> remarks = unused.isEmpty()
                ? List.of()
                : List.of("Not used: " + String.join(", ", listed(unused, "and more")) + ".");
        ofItem.clear();
        unused.clear();
        return new Taken(listed(doubts, "There are more doubts."), remarks);
    }

    /** Null for a source that is too long to be kept. */
    @SuppressWarnings("ReferenceEquality") // The items of one warning follow one another, with the very same source.
    @Nullable
    Integer indexOf(Imported.@Nullable Source source) {
        if (source == null) {
            return null;
        }
        if (sources.isEmpty() || sources.get(sources.size() - 1) != source) {
            if (source.text().length() > Math.min(LONGEST_SOURCE, ALL_SOURCES - sourceLength)) {
                return null;
            }
            sourceLength += source.text().length();
            sources.add(source);
        }
        return sources.size() - 1;
    }

    List<Imported.Source> sources() {
        return List.copyOf(sources);
    }

    private static List<String> listed(Collection<String> all, String more) {
        return Stream.concat(all.stream().limit(MOST_LISTED), all.size() > MOST_LISTED ? Stream.of(more) : Stream.of())
                .toList();
    }
}
