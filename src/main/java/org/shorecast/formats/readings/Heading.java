package org.shorecast.formats.readings;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.CsvTable;

/** A logger's column heading, taken apart: "Water level (cm)", "wind_speed_m/s", "water_level_STND_meters", "airPressureHpa". */
record Heading(Measurand measurand, String unit, @Nullable String datum, boolean predicted) {
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll}{2})(?=\\p{Lu})");
    private static final Pattern PREDICTED = Pattern.compile("predicted|predictions?|pred|forecast|astronomical");
    private static final Pattern FILLER = Pattern.compile("avg|smp|observed|measured|obs|above|relative|to|rel");

    static Optional<Heading> of(String written) {
        var words = new ArrayList<String>();
        WORD_BREAK
                .splitAsStream(Normalizer.normalize(written, Normalizer.Form.NFKC))
                .map(CsvTable::key)
                .filter(word -> !word.isEmpty())
                .forEach(words::add);
        boolean predicted = words.removeIf(PREDICTED.asMatchPredicate());
        words.removeIf(FILLER.asMatchPredicate());
        // The longest name wins, or "gust direction" would be a gust in the unit "direction".
        for (int split = Math.min(words.size(), 6); split > 0; split--) {
            String name = String.join("", words.subList(0, split));
            for (Measurand measurand : Measurand.values()) {
                if (measurand.isHeaded(name)) {
                    return Optional.of(of(measurand, words.subList(split, words.size()), predicted));
                }
            }
        }
        return Optional.empty();
    }

    private static Heading of(Measurand measurand, List<String> rest, boolean predicted) {
        String datum = null;
        var unit = new StringBuilder();
        for (String word : rest) {
            String name = word.toUpperCase(Locale.ROOT).replaceFirst("(88|29|85)$", "");
            if (measurand == Measurand.WATER_LEVEL && Datums.NAMES.contains(name)) {
                datum = name;
            } else if (!word.equals("in")
                    || measurand == Measurand.AIR_PRESSURE
                    || word.equals(rest.get(rest.size() - 1))) {
                unit.append(word);
            }
        }
        return new Heading(measurand, unit.toString(), datum, predicted);
    }
}
