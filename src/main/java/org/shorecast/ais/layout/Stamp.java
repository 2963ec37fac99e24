package org.shorecast.ais.layout;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.layout.Table.Kind;
import org.shorecast.input.Input;
import org.shorecast.input.IsoTime;
import tools.jackson.databind.node.ObjectNode;

/**
 * A UTC instant, of which only some parts are sent; finer ones are dropped. A receiver takes the nearest instant that
 * has those parts.
 */
public final class Stamp implements Element {
    /** How far a sensor's clock may run ahead of ours. */
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(5);

    /** A time of day without a date is one to come, so the day in which it is sought starts an hour ago. */
    private static final Duration AHEAD = Duration.ofHours(11);

    /** A second without a minute is one just past. */
    private static final Duration BEHIND = Duration.ofSeconds(25);

    private static final String LOCAL_EXAMPLE = "2026-12-21T10:00";

    private final String name;
    private final String title;
    private final TimeField[] parts;
    private final ChronoUnit cycle;
    private boolean required;
    private boolean observation;
    private boolean local;
    private @Nullable Duration endsAfter;

    private Stamp(String name, String title, TimeField[] parts) {
        this.name = name;
        this.title = title;
        this.parts = parts;
        ChronoUnit longest = ChronoUnit.MINUTES;
        for (TimeField part : parts) {
            var range = (ChronoUnit) part.field.getRangeUnit();
            longest = range.compareTo(longest) > 0 ? range : longest;
        }
        this.cycle = longest;
    }

    public static Stamp time(String name, String title, TimeField... parts) {
        return new Stamp(name, title, parts.clone());
    }

    public static Stamp monthToMinute(String name, String title) {
        return time(name, title, TimeField.MONTH, TimeField.DAY, TimeField.HOUR, TimeField.MINUTE);
    }

    public static Stamp dayToMinute(String name, String title) {
        return time(name, title, TimeField.DAY, TimeField.HOUR, TimeField.MINUTE);
    }

    public Stamp required() {
        required = true;
        return this;
    }

    /** The time of a reading: required, not in the future, and what the message's age counts from. */
    public Stamp observation() {
        observation = true;
        return required();
    }

    public Stamp optional() {
        required = false;
        return this;
    }

    /** A wall-clock time, written without an offset. Here it is handled as if it were UTC. */
    public Stamp local() {
        local = true;
        return this;
    }

    /** The message is stale this long after the instant. */
    public Stamp endsMessageAfter(Duration grace) {
        endsAfter = grace;
        return this;
    }

    @Override
    public void write(Input content, Encoding out) {
        Input input = content.get(name);
        Instant instant =
                (required ? input.required() : input).parsed(64, local ? Stamp::wallClock : Input::parseInstant);
        write(instant, out.bits());
        if (instant == null) {
            return;
        }
        if (observation) {
            out.observed(instant);
        }
        if (endsAfter != null) {
            out.endsAt(instant.plus(endsAfter));
        }
        Instant now = out.now();
        if (now != null) {
            check(input, instant, now);
        }
    }

    /** Null is sent as "not available". */
    public void write(@Nullable Instant instant, BitWriter out) {
        LocalDateTime time = instant == null ? null : utc(instant);
        for (TimeField part : parts) {
            out.unsigned(time == null ? part.absent : time.get(part.field) / part.step(), part.bits);
        }
    }

    @Override
    public void read(Decoding in, ObjectNode content) {
        Instant instant = read(in, in.near());
        if (instant != null) {
            content.put(name, local ? utc(instant).toString() : IsoTime.format(instant));
        }
    }

    /** Null if any part is not available, or there is no such date. */
    public @Nullable Instant read(Decoding in, Instant near) {
        var values = new int[parts.length];
        int from = in.at();
        boolean whole = true;
        boolean blank = true;
        for (int i = 0; i < parts.length; i++) {
            int raw = (int) in.unsigned(parts[i].bits);
            values[i] = raw * parts[i].step();
            whole &= raw >= parts[i].min && raw <= parts[i].max;
            blank &= raw == parts[i].absent;
        }
        Instant instant = whole ? nearest(values, near) : null;
        if (instant == null && !blank) {
            in.odd(in.at() - from, title + " is not a whole, valid time");
        }
        return instant;
    }

    @Override
    public void describe(Schema schema) {
        if (local) {
            schema.property(name, title + ", local time", required)
                    .put("type", "string")
                    .put("format", "local-date-time")
                    .put("description", "Without an offset, such as " + LOCAL_EXAMPLE + ".");
        } else {
            schema.instant(name, title, required);
        }
    }

    @Override
    public void tabulate(Table table) {
        for (TimeField part : parts) {
            String unit = part.name().replace("WMO_", "").replace('_', ' ').toLowerCase(Locale.ROOT);
            String values = part.min + " to " + part.max;
            table.row(
                    name,
                    title + (local ? ", local " : ", UTC ") + unit,
                    part.bits,
                    Kind.UNSIGNED,
                    values,
                    String.valueOf(part.absent));
        }
    }

    private void check(Input input, Instant instant, Instant now) {
        if (observation) {
            if (instant.isAfter(
                    cycle == ChronoUnit.MINUTES ? now.minus(BEHIND).plusSeconds(29) : now.plus(CLOCK_SKEW))) {
                input.fault("lies in the future: it is now " + now.truncatedTo(ChronoUnit.SECONDS));
            }
            return;
        }
        var values = new int[parts.length];
        for (int i = 0; i < parts.length; i++) {
            values[i] = utc(instant).get(parts[i].field);
        }
        Instant understood = nearest(values, now);
        if (understood == null || Math.abs(ChronoUnit.HOURS.between(understood, instant)) > 0) {
            String missing = cycle == ChronoUnit.YEARS ? "year" : cycle == ChronoUnit.MONTHS ? "month" : "date";
            input.fault("is too far from now: it is sent without its " + missing + ", so a ship would misread it"
                    + (understood == null ? "" : " as " + understood));
        }
    }

    private @Nullable Instant nearest(int[] values, Instant near) {
        Instant middle =
                cycle == ChronoUnit.MINUTES ? near.minus(BEHIND) : cycle == ChronoUnit.DAYS ? near.plus(AHEAD) : near;
        Instant same = within(utc(middle), values);
        if (same != null && apart(same, middle) < cycle.getDuration().toSeconds() / 3) {
            return same;
        }
        Instant best = null;
        for (int shift = -1; shift <= 1; shift++) {
            Instant candidate = within(utc(middle).plus(shift, cycle), values);
            if (candidate != null && (best == null || apart(candidate, middle) < apart(best, middle))) {
                best = candidate;
            }
        }
        return best;
    }

    /** The instant with these values in the same year, month, day or minute as another. */
    private @Nullable Instant within(LocalDateTime other, int[] values) {
        int month = other.getMonthValue();
        int day = other.getDayOfMonth();
        long seconds = cycle == ChronoUnit.MINUTES ? other.getHour() * 3600L + other.getMinute() * 60L : 0;
        for (int i = 0; i < parts.length; i++) {
            if (parts[i].field == ChronoField.MONTH_OF_YEAR) {
                month = values[i];
            } else if (parts[i].field == ChronoField.DAY_OF_MONTH) {
                day = values[i];
            } else {
                seconds +=
                        values[i] * parts[i].field.getBaseUnit().getDuration().toSeconds();
            }
        }
        if (day > Month.of(month).length(Year.isLeap(other.getYear()))) {
            return null;
        }
        long days = LocalDate.of(other.getYear(), month, day).toEpochDay();
        return Instant.ofEpochSecond(days * ChronoUnit.DAYS.getDuration().toSeconds() + seconds);
    }

    private static Instant wallClock(String text) {
        try {
            return Input.parseInstant(text + "Z");
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "must be a local date and time without an offset, such as " + LOCAL_EXAMPLE + "; was \"" + text
                            + "\"",
                    e);
        }
    }

    private static long apart(Instant a, Instant b) {
        return Math.abs(a.getEpochSecond() - b.getEpochSecond());
    }

    private static LocalDateTime utc(Instant instant) {
        return LocalDateTime.ofEpochSecond(instant.getEpochSecond(), 0, ZoneOffset.UTC);
    }
}
