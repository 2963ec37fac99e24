package org.shorecast.nmea;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a network wrapped around a sentence: the inside of an NMEA 4 TAG block, and the fields that the US Coast Guard
 * appends after the checksum. Either may be empty. They are taken apart only when asked for.
 */
public record Metadata(String tagBlock, String tail) {
    public static final Metadata NONE = new Metadata("", "");

    private static final Pattern UNIX_TIME = Pattern.compile("[0-9]{9,13}(\\.[0-9]+)?");
    private static final Pattern OLD_GROUP = Pattern.compile("[0-9]G[0-9]");

    /** As seconds this would be the year 5138, so anything larger counts milliseconds. */
    private static final long LARGEST_SECONDS = 100_000_000_000L;

    public boolean isEmpty() {
        return tagBlock.isEmpty() && tail.isEmpty();
    }

    /** The TAG block's parameters by key, in order. */
    public Map<String, String> tags() {
        Map<String, String> tags = new LinkedHashMap<>();
        for (String parameter : tagBlock.split(",")) {
            int colon = parameter.indexOf(':');
            if (colon > 0) {
                tags.putIfAbsent(parameter.substring(0, colon), parameter.substring(colon + 1));
            }
        }
        return tags;
    }

    /** Who received the sentence. */
    public @Nullable String station() {
        String source = tagBlock.isEmpty() ? null : tags().get("s");
        return source != null ? source : tailStation();
    }

    /** When it was received. */
    public @Nullable Instant time() {
        String tagged = tagBlock.isEmpty() ? null : tags().get("c");
        String text = tagged != null ? tagged : tail.substring(tail.lastIndexOf(',') + 1);
        if (!UNIX_TIME.matcher(text).matches()) {
            return null;
        }
        double time = Double.parseDouble(text);
        return Instant.ofEpochMilli(Math.round(time > LARGEST_SECONDS ? time : time * 1000));
    }

    /** What the fragments of one message share, where a network merges several receivers; else empty. */
    String origin() {
        if (!tagBlock.isEmpty()) {
            for (var tag : tags().entrySet()) {
                if (tag.getKey().equals("g") || OLD_GROUP.matcher(tag.getKey()).matches()) {
                    return tag.getValue().substring(tag.getValue().lastIndexOf('-') + 1);
                }
            }
        }
        return Objects.requireNonNullElse(tailStation(), "");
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
        return "sdtTSx".indexOf(field.charAt(0)) >= 0
                && field.chars().skip(1).allMatch(c -> c == '-' || c == '.' || (c >= '0' && c <= '9'));
    }
}
