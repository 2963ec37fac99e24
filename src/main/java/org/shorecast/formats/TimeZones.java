package org.shorecast.formats;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Time zones as headings, titles and warnings name them. */
public final class TimeZones {
    /** Names that mean one offset wherever ships sail. CST, IST and AST do not, and are left to the author. */
    private static final Map<String, Integer> HOURS = Map.ofEntries(
            Map.entry("BST", 1),
            Map.entry("CET", 1),
            Map.entry("MEZ", 1),
            Map.entry("CEST", 2),
            Map.entry("MESZ", 2),
            Map.entry("EET", 2),
            Map.entry("EEST", 3),
            Map.entry("MSK", 3),
            Map.entry("МСК", 3),
            Map.entry("JST", 9),
            Map.entry("AEST", 10),
            Map.entry("AEDT", 11),
            Map.entry("NZST", 12),
            Map.entry("NZDT", 13),
            Map.entry("ADT", -3),
            Map.entry("EDT", -4),
            Map.entry("EST", -5),
            Map.entry("CDT", -5),
            Map.entry("PDT", -7),
            Map.entry("PST", -8),
            Map.entry("AKDT", -8),
            Map.entry("AKST", -9),
            Map.entry("HST", -10));

    private static final Pattern NAME = Pattern.compile("(?<!\\p{L})(?:(?<london>(?:UT ?\\(GMT\\)|GMT|UTC?) ?/ ?BST)"
            + "|(?:UTC|GMT|UT)(?: ?(?<sign>[-+]) ?(?<hours>1[0-4]|0?\\d)(?:[:H](?<minutes>00|30|45)(?:MIN)?|H)?(?!\\d|\\.\\d| ?(?:JAN|FEB|MA[RY]|APR|JU[NL]|AUG|SEP|OCT|NOV|DEC)))?"
            + "|(?<name>" + String.join("|", HOURS.keySet()) + "|CST|IST|AST))(?!\\p{L})");
    private static final Pattern REGION =
            Pattern.compile("\\b(?:Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)/[A-Za-z_/-]{3,40}");

    private static final Pattern SIGN_LOST = Pattern.compile("(?i)(?:UTC|GMT) ?(?!00?:00)\\d\\d?:\\d\\d");

    private TimeZones() {}

    /** Empty unless the text names one zone, and no other. */
    public static Optional<ZoneId> statedIn(String text) {
        Matcher region = REGION.matcher(text);
        if (region.find() && ZoneId.getAvailableZoneIds().contains(region.group())) {
            return Optional.of(ZoneId.of(region.group()));
        }
        if (SIGN_LOST.matcher(text).find()) {
            return Optional.empty();
        }
        List<ZoneId> named = all(text.toUpperCase(Locale.ROOT).replace('\u2212', '-'));
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    /** The end of a zone's name that begins at that offset of a text in capitals; -1 if none does. */
    public static int endOfNameAt(String text, int offset) {
        Matcher name = NAME.matcher(text).region(offset, text.length());
        return name.lookingAt() ? name.end() : -1;
    }

    private static List<ZoneId> all(String capitals) {
        var zones = new LinkedHashSet<ZoneId>();
        Matcher name = NAME.matcher(capitals);
        while (name.find()) {
            if (name.group("london") != null) {
                zones.add(ZoneId.of("Europe/London"));
            } else if (name.group("name") == null) {
                zones.add(offset(name));
            } else if (HOURS.containsKey(name.group("name"))) {
                zones.add(ZoneOffset.ofHours(Objects.requireNonNull(HOURS.get(name.group("name")))));
            }
        }
        return List.copyOf(zones);
    }

    private static ZoneOffset offset(Matcher name) {
        if (name.group("sign") == null) {
            return ZoneOffset.UTC;
        }
        int minutes = 60 * Integer.parseInt(name.group("hours"))
                + (name.group("minutes") == null ? 0 : Integer.parseInt(name.group("minutes")));
        return ZoneOffset.ofTotalSeconds(minutes * (name.group("sign").equals("-") ? -60 : 60));
    }
}
