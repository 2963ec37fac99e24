package org.shorecast.formats.warnings;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Finds a position that has lost a figure and can still be read. Warnings write their figures at a fixed width, so one
 * short field alone in a warning is suspect, where several are the writer's way.
 */
final class Spellings {
    private static final Pattern NUMBER = Pattern.compile("(\\d+)(?:['\"]?[.,](\\d+))?");
    private static final Pattern LONGITUDE_FIRST = Pattern.compile("[^NSEW]*+[EW]");
    private static final Pattern WITH_DASHES = Pattern.compile("\\d++-\\d");

    private enum Oddity {
        UNLIKE_PARTS,
        SHORT_MINUTES,
        UNLIKE_DECIMALS,
        SHORT_DEGREES
    }

    private record Figures(String whole, int decimals) {}

    private final Map<Oddity, List<Integer>> found = new EnumMap<>(Oddity.class);

    private boolean padded;

    private Spellings() {}

    static void check(Passage passage) {
        var spellings = new Spellings();
        for (int i = 0; i < passage.size(); i++) {
            if (passage.is(i, Term.POSITION)) {
                spellings.take(i, PositionScanner.withoutWords(passage.word(i)));
            }
        }
        spellings.found.forEach((oddity, indexes) -> {
            if (indexes.size() == 1 && (oddity != Oddity.SHORT_DEGREES || spellings.padded)) {
                passage.doubt(
                        indexes.get(0),
                        indexes.get(0),
                        "is written with fewer figures than is usual, so one may be lost");
            }
        });
    }

    private void take(int index, String written) {

        List<Figures> all = NUMBER.matcher(written)
                .results()
                .map(number -> new Figures(
                        number.group(1),
                        number.group(2) == null ? 0 : number.group(2).length()))
                .toList();
        if (all.size() % 2 != 0) {
            note(Oddity.UNLIKE_PARTS, index, true);
            return;
        }
        int parts = all.size() / 2;
        boolean lonFirst = LONGITUDE_FIRST.matcher(written).lookingAt();
        List<Figures> lat = lonFirst ? all.subList(parts, all.size()) : all.subList(0, parts);
        List<Figures> lon = lonFirst ? all.subList(0, parts) : all.subList(parts, all.size());
        int latWidth = lat.get(0).whole().length();
        int lonWidth = lon.get(0).whole().length();
        boolean packed = parts == 1 && latWidth > 3;
        boolean unlikeDecimals =
                lat.get(parts - 1).decimals() != lon.get(parts - 1).decimals();
        if (parts == 1 && !packed) {
            return;
        }
        padded |= packed
                || WITH_DASHES.matcher(written).lookingAt()
                || hasFullWidth(latWidth, lon.get(0).whole());
        note(
                Oddity.SHORT_DEGREES,
                index,
                packed ? lonWidth != latWidth + 1 || latWidth % 2 != 0 : latWidth < 2 || lonWidth < 3);
        note(Oddity.UNLIKE_DECIMALS, index, unlikeDecimals);
        for (int part = 1; part < parts; part++) {
            note(Oddity.SHORT_MINUTES, index, lat.get(part).whole().length() < 2);
            note(Oddity.SHORT_MINUTES, index, lon.get(part).whole().length() < 2);
        }
    }

    private static boolean hasFullWidth(int latWidth, String lonDegrees) {
        return lonDegrees.length() == 3 && (latWidth == 2 || lonDegrees.startsWith("0"));
    }

    private void note(Oddity oddity, int index, boolean present) {
        if (present) {
            found.computeIfAbsent(oddity, unused -> new ArrayList<>()).add(index);
        }
    }
}
