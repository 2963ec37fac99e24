package org.shorecast.messages;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.fortuna.ical4j.model.Recur;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * An RRULE of RFC 5545, worked out by iCal4j in the clock time of its zone. UNTIL is kept apart, since it may be a date, a
 * clock time or an instant.
 */
record RecurrenceRule(
        Recur<LocalDateTime> pattern, @Nullable LocalDateTime until) {
    private static final Pattern PART =
            Pattern.compile("(FREQ|UNTIL|COUNT|INTERVAL|BYDAY|BYMONTHDAY|BYMONTH|BYSETPOS|WKST)=([-+,A-Z0-9]+)");
    private static final Pattern UNTIL = Pattern.compile("(\\d{8})(?:T(\\d{6})(Z?))?");
    private static final Pattern POSITIVE = Pattern.compile("[1-9]\\d{0,3}");

    /** @throws IllegalArgumentException with the cause, as the end of a sentence about the rule */
    static RecurrenceRule parse(String rule, ZoneId zone) {
        Map<String, String> parts = partsOf(rule);
        if (!parts.getOrDefault("FREQ", "").matches("DAILY|WEEKLY|MONTHLY|YEARLY")) {
            throw new IllegalArgumentException("needs a FREQ of DAILY, WEEKLY, MONTHLY or YEARLY");
        }
        if (parts.containsKey("COUNT") && parts.containsKey("UNTIL")) {
            throw new IllegalArgumentException("may have COUNT or UNTIL, but not both");
        }
        if (!Stream.of("COUNT", "INTERVAL")
                .map(name -> parts.getOrDefault(name, "1"))
                .allMatch(POSITIVE.asMatchPredicate())) {
            throw new IllegalArgumentException("must have a COUNT and an INTERVAL from 1 to 9999");
        }
        String until = parts.remove("UNTIL");
        parts.putIfAbsent("WKST", "MO");
        try {
            return new RecurrenceRule(
                    new Recur<>(parts.entrySet().stream().map(Object::toString).collect(Collectors.joining(";"))),
                    until == null ? null : clockTime(until, zone));
        } catch (RuntimeException e) {
            throw new IllegalArgumentException(
                    "is not a rule of RFC 5545, such as FREQ=WEEKLY;BYDAY=MO,FR;UNTIL=20270430", e);
        }
    }

    boolean isEndless() {
        return until == null && pattern.getCount() < 1;
    }

    /** In order, from one clock time up to another. */
    List<LocalDateTime> starts(LocalDateTime first, LocalDateTime from, LocalDateTime to, int most) {
        LocalDateTime last = until == null || to.isBefore(until) ? to : until;
        return last.isBefore(from) ? List.of() : pattern.getDates(first, from, last, most);
    }

    private static Map<String, String> partsOf(String rule) {
        var parts = new LinkedHashMap<String, String>();
        for (String written : StringUtils.split(rule.toUpperCase(Locale.ROOT).replaceFirst("^RRULE:", ""), ';')) {
            Matcher part = PART.matcher(written.strip());
            if (!part.matches() || parts.put(part.group(1), part.group(2)) != null) {
                throw new IllegalArgumentException(
                        "cannot have \"" + written
                                + "\"; it takes FREQ, UNTIL, COUNT, INTERVAL, BYDAY, BYMONTHDAY, BYMONTH, BYSETPOS and WKST, each once");
            }
        }
        return parts;
    }

    private static LocalDateTime clockTime(String until, ZoneId zone) {
        Matcher written = UNTIL.matcher(until);
        if (!written.matches()) {
            throw new IllegalArgumentException(until);
        }
        LocalDateTime time = LocalDateTime.parse(
                written.group(1) + Objects.toString(written.group(2), "235959"),
                DateTimeFormatter.ofPattern("uuuuMMddHHmmss").withResolverStyle(ResolverStyle.STRICT));
        return "Z".equals(written.group(3)) ? LocalDateTime.ofInstant(time.toInstant(ZoneOffset.UTC), zone) : time;
    }
}
