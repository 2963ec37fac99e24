package org.shorecast.formats.warnings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Looks the words of a text in capitals up among the {@link Term terms}. */
final class Vocabulary {
    /** With a letter lost, one of these would be passed over, and the rest could still be read as something else. */
    private static final String GUARDED =
            "RADIUS WITHIN BOUNDED BETWEEN CENTRED CENTERED JOINING THENCE SECTOR TRACKLINE"
                    + " COASTLINE COASTAL SHORELINE CLOCKWISE ANTICLOCKWISE STATUTE TWENTY THIRTY FORTY FIFTY SIXTY SEVENTY EIGHTY"
                    + " NINETY HUNDRED THOUSAND DECIMAL CANCEL EXCEPT DAILY UNTIL THRU MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY"
                    + " SATURDAY SUNDAY WEEKDAYS WEEKENDS ALTERNATE DIAMETER DATUM HALF QUARTER";
    /** With the space beside it lost. */
    private static final Pattern RUN_TOGETHER =
            Pattern.compile("(?:WITHIN|RADIUS)\\p{L}{2,}|\\p{L}{2,}(?:ENCLOSED|BOUNDED|CABLES|WITHIN)");

    private static final Set<String> REAL_WORDS = Set.of("HENCE", "FORT", "EIGHT", "DALY", "THU", "WEEKDAY", "WEEKEND");
    private static final Map<String, List<Phrase>> BY_FIRST_WORD = phrases();
    private static final Set<String> MISSPELT = misspelt();

    private record Phrase(Term term, @Nullable Pattern rest, int words) {}

    record Found(Term term, int end) {}

    private Vocabulary() {}

    /** The longest phrase that begins with the word between those offsets, and ends before the limit. */
    static Found at(String text, int start, int end, int limit) {
        String word = text.substring(start, end);
        for (Phrase phrase : BY_FIRST_WORD.getOrDefault(word, List.of())) {
            if (phrase.rest() == null) {
                return new Found(phrase.term(), end);
            }
            Matcher rest = phrase.rest().matcher(text).region(end, limit);
            if (rest.lookingAt()) {
                return new Found(phrase.term(), rest.end());
            }
        }
        boolean garbled = MISSPELT.contains(word)
                || (word.length() > 7 && RUN_TOGETHER.matcher(word).matches());
        return new Found(garbled ? Term.GARBLED : Term.OTHER, end);
    }

    private static Map<String, List<Phrase>> phrases() {
        var phrases = new HashMap<String, List<Phrase>>();
        for (Term term : Term.values()) {
            for (String spelling : term.spellings()) {
                String first = StringUtils.substringBefore(spelling, " ");
                String rest = spelling.substring(first.length()).replace(" ", "[\\s-]{1,40}");
                phrases.computeIfAbsent(first, unused -> new ArrayList<>())
                        .add(new Phrase(
                                term,
                                rest.isEmpty() ? null : Pattern.compile(rest + "(?!\\p{L})"),
                                StringUtils.countMatches(spelling, ' ')));
            }
        }
        phrases.values()
                .forEach(
                        list -> list.sort(Comparator.comparingInt(Phrase::words).reversed()));
        return phrases;
    }

    private static Set<String> misspelt() {
        return Stream.of(GUARDED.split(" "))
                .flatMap(word ->
                        IntStream.range(0, word.length()).mapToObj(i -> word.substring(0, i) + word.substring(i + 1)))
                .filter(word -> !REAL_WORDS.contains(word))
                .collect(Collectors.toSet());
    }
}
