package org.shorecast.formats.warnings;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Proposes a notice description of SN.1/Circ.289 for what a warning speaks of. The first that fits counts. */
final class NoticeKinds {
    static final int SEE_TEXT = 125;
    static final int ENTRY_PROHIBITED = 35;
    static final int APPROVAL_NEEDED = 34;

    private static final int LONGEST = 20_000;
    private static final Pattern DENIED =
            Pattern.compile("\\b(?:WITHOUT|NO|NON)[\\s-]+(?:LIVE\\s+)?(?:FIRINGS?|DIVING|DIVERS|POLLUTION)\\b");
    private static final List<Map.Entry<Pattern, Integer>> BY_WORDS = List.of(
            words(74, "(?:MAN|PERSONS?) OVERBOARD"),
            words(75, "SEARCH AND RESCUE|SAR OPERATIONS?"),
            words(38, "DRIFTING MINES?|MINES? ADRIFT"),
            words(
                    37,
                    "GUNNERY|FIRINGS?|LIVE FIRE|LIVE ORDNANCE|MISSILES?|ROCKETS?|TORPEDO|SPACE DEBRIS|HAZARDOUS OPERATIONS?|СТРЕЛЬБЫ"),
            words(36, "(?:MILITARY|NAVAL|SHIPS?|SUBMARINE) (?:EXERCISES?|OPERATIONS?|PRACTICE)|УЧЕНИ[ЙЯ]"),
            words(10, "DIVING|DIVERS?|ВОДОЛАЗНЫЕ"),
            words(12, "DREDG(?:ING|ER)"),
            words(96, "WRECKS?|SUNKEN|SUNK|SANK"),
            words(13, "SURVEY(?:S|ING)?(?! GAUGES| BUOYS?)|SEISMIC|GEOPHYSICAL"),
            words(21, "ROV|AUV|UNDERWATER VEHICLES?"),
            words(
                    14,
                    "(?:CABLE|PIPE|PIPELINE|UNDERWATER|SUBSEA) (?:OPERATIONS?|WORKS?|LAYING|REPAIRS?)|CABLESHIP|PIPELAYING"),
            words(9, "REGATTA|(?:YACHT|BOAT|SAILING) RACES?|FIREWORKS"),
            words(11, "SWIMMERS|SWIMMING"),
            words(15, "SEAPLANES?"),
            words(76, "OIL SPILL|POLLUTION"),
            words(24, "ICEBERGS?|ICE FIELD|GROWLERS?"),
            words(7, "ADRIFT|DRIFTING|DERELICT"),
            words(16, "FISHING (?:GEAR|NETS?)"),
            words(17, "CONCENTRATIONS? OF FISHING VESSELS"),
            words(99, "SHOALS?(?= REPORTED| OBSERVED| FOUND)|SHOALING|UNCHARTED ROCK|REDUCED DEPTHS?"),
            words(97, "OBSTRUCTIONS?|SUBMERGED OBJECTS?|LOST ANCHOR"),
            words(105, "VERTICAL CLEARANCE"),
            words(18, "(?:FAIRWAY|CHANNEL) (?:IS )?CLOSED"),
            words(
                    ENTRY_PROHIBITED,
                    "(?:ENTRY|NAVIGATION|SAILING|PASSAGE) (?:IS )?PROHIBITED|CLOSED (?:FOR|TO) (?:SHIPPING|NAVIGATION|ALL)|EXCLUSION ZONES?"),
            words(33, "ANCHORING(?: AND FISHING)? (?:IS |ARE )?PROHIBITED|NO ANCHORING"),
            words(32, "FISHING (?:IS )?PROHIBITED|NO FISHING"));

    /** The names of weather warnings. */
    private static final List<Map.Entry<Pattern, Integer>> BY_EVENT = List.of(
            words(25, "SPECIAL MARINE|THUNDERSTORM|WATERSPOUT"),
            words(30, "FREEZING SPRAY|ICING"),
            words(27, "HAZARDOUS SEAS|HIGH SEAS|HIGH SURF|WAVES"),
            words(28, "FOG|VISIBILITY"),
            words(26, "GALE|STORM(?! SURGE)|HURRICANE|WIND"));

    /** By notice, the codes of S-124's navwarnTypeDetails. */
    private static final Map<Integer, List<Integer>> BY_DETAILS = Map.ofEntries(
            details(7, 72, 74, 75, 76, 88, 122, 123, 179, 180, 197, 291),
            details(8, 275),
            details(9, 235),
            details(10, 87),
            details(11, 272),
            details(12, 89),
            details(13, 146, 243, 254),
            details(14, 278),
            details(15, 245),
            details(16, 204, 207),
            details(17, 71, 196),
            details(ENTRY_PROHIBITED, 111),
            details(36, 190, 191),
            details(37, 120),
            details(75, 240),
            details(76, 11),
            details(96, 73),
            details(97, 270),
            details(99, 255, 256, 277),
            details(105, 290),
            details(106, 39));

    private NoticeKinds() {}

    static Optional<Integer> ofWords(String text) {
        return first(BY_WORDS, text);
    }

    /** Marks the words that gave the kind, too. */
    static Optional<Integer> of(Passage passage) {
        String words = StringUtils.left(passage.capitals(), LONGEST);
        Optional<Integer> notice = ofWords(words);
        BY_WORDS.stream()
                .filter(row -> notice.equals(Optional.of(row.getValue())))
                .flatMap(row -> row.getKey().matcher(words).results())
                .findFirst()
                .ifPresent(found -> {
                    int offset = passage.token(0).start();
                    for (int i = 0; i < passage.size() && passage.token(i).start() < offset + found.end(); i++) {
                        if (passage.token(i).end() > offset + found.start()) {
                            passage.use(i, "The kind of notice");
                        }
                    }
                });
        return notice;
    }

    static Optional<Integer> ofEvent(String event) {
        return first(BY_EVENT, event);
    }

    static Optional<Integer> ofDetails(String code) {
        return BY_DETAILS.entrySet().stream()
                .filter(notice ->
                        notice.getValue().stream().map(String::valueOf).anyMatch(code::equals))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static Optional<Integer> first(List<Map.Entry<Pattern, Integer>> table, String text) {
        String words = DENIED.matcher(StringUtils.left(text, LONGEST).toUpperCase(Locale.ROOT))
                .replaceAll("");
        return table.stream()
                .filter(row -> row.getKey().matcher(words).find())
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static Map.Entry<Pattern, Integer> words(int notice, String regex) {
        return Map.entry(Pattern.compile("(?<!\\p{L})(?:" + regex.replace(" ", "[\\s-]++") + ")(?!\\p{L})"), notice);
    }

    private static Map.Entry<Integer, List<Integer>> details(int notice, Integer... codes) {
        return Map.entry(notice, List.of(codes));
    }
}
