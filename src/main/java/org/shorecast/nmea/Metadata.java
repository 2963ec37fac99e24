package org.shorecast.nmea;

import java.time.Instant;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a network wrapped around a sentence: the inside of an NMEA 4 TAG block, and the fields that the US Coast Guard
 * appends after the checksum. Either may be empty. They are taken apart only when asked for.
 */
public record Metadata(String tagBlock, String tail) {
    public static final Metadata NONE = new Metadata("", "");

    /** NMEA 4 writes g:number-total-group; IEC 62320-1 wrote 1G2:group. */
    private static final Pattern GROUP = Pattern.compile("(?:^|,)(?:g:[0-9]+-[0-9]+-|[0-9]G[0-9]:)([^,]*)");

    /** As seconds this would be the year 5138, so anything larger counts milliseconds. */
    private static final long LARGEST_SECONDS = 100_000_000_000L;

    public boolean isEmpty() {
        return tagBlock.isEmpty() && tail.isEmpty();
    }

    /** Who received the sentence. */
    public @Nullable String station() {
        String source = tag("s:");
        return source != null ? source : tailStation();
    }

    /** When it was received. */
    public @Nullable Instant time() {
        String tagged = tag("c:");
        String text = tagged != null ? tagged : tail.substring(tail.lastIndexOf(',') + 1);
        int point = text.indexOf('.');
        int digits = point < 0 ? text.length() : point;
        if (digits < 9 || digits > 13 || !isDigits(text, 0, digits) || !isDigits(text, digits + 1, text.length())) {
            return null;
        }
        long whole = Long.parseLong(text, 0, digits, 10);
        if (whole > LARGEST_SECONDS) {
            return Instant.ofEpochMilli(whole);
        }
        return Instant.ofEpochSecond(whole)
                .plusMillis(point < 0 ? 0 : Integer.parseInt(text + "000", point + 1, point + 4, 10));
    }

    private static boolean isDigits(String text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    private @Nullable String tag(String key) {
        int at = 0;
        while (!tagBlock.startsWith(key, at)) {
            at = tagBlock.indexOf(',', at) + 1;
            if (at == 0) {
                return null;
            }
        }
        int end = tagBlock.indexOf(',', at);
        return tagBlock.substring(at + key.length(), end < 0 ? tagBlock.length() : end);
    }

    /** What the fragments of one message share, where a network merges several receivers; else empty. */
    String origin() {
        if (tagBlock.isEmpty()) {
            return Objects.requireNonNullElse(tailStation(), "");
        }
        Matcher group = GROUP.matcher(tagBlock);
        return group.find() ? group.group(1) : Objects.requireNonNullElse(tailStation(), "");
    }

    /** The station comes last before the time: after r or b, or with no mark at all. */
    private @Nullable String tailStation() {
        int end = tail.lastIndexOf(',');
        if (end < 0) {
            return null;
        }
        String field = tail.substring(tail.lastIndexOf(',', end - 1) + 1, end);
        if (field.isEmpty() || isMeasurement(field)) {
            return null;
        }
        return field.charAt(0) == 'r' || field.charAt(0) == 'b' ? field.substring(1) : field;
    }

    private static boolean isMeasurement(String field) {
        for (int i = 1; i < field.length(); i++) {
            if ("-.0123456789".indexOf(field.charAt(i)) < 0) {
                return false;
            }
        }
        return "sdtTSx".indexOf(field.charAt(0)) >= 0;
    }
}
