package org.shorecast.messages;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.shorecast.catalog.Recurrence;
import org.shorecast.input.Input;
import org.shorecast.input.Json;
import org.shorecast.input.Refusal;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The occurrences of a recurring message. Each starts and ends at the clock times of the first, so it follows summer time.
 *
 * @param length on the clock
 */
record Series(RecurrenceRule rule, ZoneId zone, Set<LocalDate> except, LocalDateTime first, Duration length) {
    private static final int MOST_YEARS = 10;
    private static final Duration LONGEST = Duration.ofDays(31);
    /** Enough for a rule to show its shortest gap. */
    private static final int CHECKED = 60;

    /**
     * Null for a request that does not recur.
     *
     * @throws Refusal if its recurrence is faulty
     */
    static @Nullable Series of(JsonNode body) {
        if (!body.hasNonNull("recurrence")) {
            return null;
        }
        Input root = Input.of(body);
        Recurrence recurrence = Recurrence.read(root.get("recurrence"));
        Instant start = time(root.get("content").get("start"));
        Instant end = time(root.get("content").get("end"));
        if (body.hasNonNull("destination") || body.path("content").hasNonNull("linkedTo")) {
            root.get("recurrence")
                    .fault(
                            "is only for a broadcast of its own; a linked text goes with each occurrence of its message");
        }
        root.findings().refuseIfFaulty();
        Series series =
                of(Objects.requireNonNull(recurrence), Objects.requireNonNull(start), Objects.requireNonNull(end));
        series.check();
        return series;
    }

    /** Of a request that has passed {@link #of(JsonNode)}. */
    static Series of(Recurrence recurrence, Instant start, Instant end) {
        ZoneId zone = ZoneId.of(recurrence.zone());
        LocalDateTime first = LocalDateTime.ofInstant(start, zone);
        try {
            return new Series(
                    RecurrenceRule.parse(recurrence.rule(), zone),
                    zone,
                    Set.copyOf(recurrence.except()),
                    first,
                    Duration.between(first, LocalDateTime.ofInstant(end, zone)));
        } catch (IllegalArgumentException e) {
            throw new Refusal("/recurrence/rule", String.valueOf(e.getMessage()));
        }
    }

    /** Those that have not ended, the one in force first. */
    List<Occurrence> next(Instant now, int count) {
        // A day earlier, since an offset from UTC can change.
        LocalDateTime from = LocalDateTime.ofInstant(now, zone).minus(length).minusDays(1);
        return occurrences(from.isBefore(first) ? first : from, count + except.size() + 3)
                .filter(occurrence -> occurrence.end().isAfter(now))
                .limit(count)
                .toList();
    }

    /** Null if it recurs until it is cancelled. */
    @Nullable
    Instant lastEnd() {
        return rule.isEndless()
                ? null
                : occurrences(first, Integer.MAX_VALUE)
                        .map(Occurrence::end)
                        .reduce((earlier, later) -> later)
                        .orElse(Instant.EPOCH);
    }

    /** The request of one occurrence alone. */
    static JsonNode bodyOf(JsonNode body, Occurrence occurrence) {
        ObjectNode content = Json.MAPPER.createObjectNode().setAll((ObjectNode) body.path("content"));
        content.put("start", occurrence.start().toString())
                .put("end", occurrence.end().toString());
        return Json.MAPPER.createObjectNode().setAll((ObjectNode) body).set("content", content);
    }

    private Stream<Occurrence> occurrences(LocalDateTime from, int most) {
        return rule.starts(first, from, from.plusYears(MOST_YEARS), most).stream()
                .filter(start -> !except.contains(start.toLocalDate()))
                .map(this::at)
                // The hour that is left out when summer time begins can be all of it.
                .filter(occurrence -> occurrence.end().isAfter(occurrence.start()));
    }

    /** A clock time that comes twice is taken the first time, and one that is left out is taken an hour later. */
    private Occurrence at(LocalDateTime start) {
        return new Occurrence(
                start.atZone(zone).toInstant(), start.plus(length).atZone(zone).toInstant());
    }

    private static @Nullable Instant time(Input field) {
        if (!field.isPresent()) {
            field.fault("is required with a recurrence, as that of the first occurrence");
        }
        Instant time = field.instant();
        if (time != null && !time.equals(time.truncatedTo(ChronoUnit.MINUTES))) {
            field.fault("must be a whole minute with a recurrence");
        }
        return time;
    }

    private void check() {
        if (length.isNegative() || length.isZero() || length.compareTo(LONGEST) > 0) {
            throw new Refusal(
                    "/content/end",
                    "must be after the start, and with a recurrence at most " + LONGEST.toDays() + " days after it");
        }
        LocalDateTime horizon = first.plusYears(MOST_YEARS);
        List<LocalDateTime> starts = rule.starts(first, first, horizon, CHECKED);
        if (starts.isEmpty() || !starts.get(0).equals(first)) {
            throw new Refusal(
                    "/content/start",
                    "must be the first occurrence, but the recurrence has none on "
                            + StringUtils.capitalize(Input.nameOf(first.getDayOfWeek())) + " " + first.toLocalDate()
                            + " in " + zone);
        }
        for (int i = 1; i < starts.size(); i++) {
            if (starts.get(i).isBefore(starts.get(i - 1).plus(length))) {
                throw new Refusal(
                        "/content/end",
                        "must end the first occurrence alone; now one would last past the start of the next, on "
                                + starts.get(i).toLocalDate());
            }
        }
        if (!rule.isEndless()
                && !rule.starts(first, horizon.plusMinutes(1), horizon.plusYears(MOST_YEARS), 1)
                        .isEmpty()) {
            throw new Refusal("/recurrence/rule", "must end within " + MOST_YEARS + " years, or have no end");
        }
    }
}
