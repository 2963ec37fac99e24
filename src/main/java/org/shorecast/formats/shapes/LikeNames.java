package org.shorecast.formats.shapes;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** A name that is typed another way in one row takes that row out of its shape, which then lacks a corner. */
final class LikeNames {
    private static final LevenshteinDistance SLIPS = new LevenshteinDistance(2);

    private LikeNames() {}

    /** For each name that may be another one's twin, that other name. The groups are in the order of the file. */
    static Map<String, String> among(Map<String, ? extends List<?>> groups) {
        var twins = new HashMap<String, String>();
        var spellings = new HashMap<String, String>();
        String before = "";
        boolean aloneBefore = false;
        for (var group : groups.entrySet()) {
            String name = group.getKey();
            boolean alone = group.getValue().size() == 1;
            String twin = spellings.putIfAbsent(plain(name), name);
            // "Area 1" and "Area 2" are alike too, so a slip of the keys is suspected only of a row that stands alone.
            if (twin == null && alone != aloneBefore && !before.isEmpty() && differByASlip(before, name)) {
                twin = before;
            }
            if (twin != null) {
                twins.put(name, twin);
                twins.put(twin, name);
            }
            before = name;
            aloneBefore = alone;
        }
        return twins;
    }

    private static boolean differByASlip(String one, String other) {
        return SLIPS.apply(plain(one), plain(other)) >= 0;
    }

    private static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
