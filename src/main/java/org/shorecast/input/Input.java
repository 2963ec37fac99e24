package org.shorecast.input;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.IntNode;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.NullNode;
import tools.jackson.databind.node.NumericNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/**
 * A place in a JSON document. Each reader gives null for a value that is absent or faulty, and records the fault under
 * this place's pointer, so that reading goes on and finds the rest. JSON null counts as absent.
 */
public final class Input {
    private static final String[] NOTHING = {};
    private static final Instant EARLIEST = Instant.EPOCH;
    private static final Instant LATEST = IsoTime.parse("2200-01-01T00:00:00Z");

    private static final ClassValue<Map<String, Object>> CHOICES = new ClassValue<>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> type) {
            var byName = new LinkedHashMap<String, Object>();
            for (Object constant : type.getEnumConstants()) {
                byName.put(nameOf((Enum<?>) constant), constant);
            }
            return byName;
        }
    };

    private final @Nullable JsonNode node;
    private final @Nullable Input parent;
    private final Object step;
    private final Findings findings;
    private String[] asked = NOTHING;
    private int askedCount;

    private Input(@Nullable JsonNode node, @Nullable Input parent, Object step, Findings findings) {
        this.node = node instanceof NullNode || node instanceof MissingNode ? null : node;
        this.parent = parent;
        this.step = step;
        this.findings = findings;
    }

    public static Input of(@Nullable JsonNode document) {
        return new Input(document, null, "", new Findings());
    }

    /** The enum constant's name in JSON: lower case, with hyphens. */
    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Findings findings() {
        return findings;
    }

    public @Nullable JsonNode node() {
        return node;
    }

    public boolean isPresent() {
        return node != null;
    }

    public String pointer() {
        return parent == null
                ? ""
                : parent.pointer() + "/" + step.toString().replace("~", "~0").replace("/", "~1");
    }

    public void fault(String detail) {
        findings.fault(pointer(), detail);
    }

    public Input get(String name) {
        if (askedCount == asked.length) {
            asked = askedCount == 0 ? new String[8] : Arrays.copyOf(asked, 2 * askedCount);
        }
        asked[askedCount++] = name;
        return new Input(node == null ? null : node.get(name), this, name, findings);
    }

    public Input required() {
        if (node == null) {
            fault("is required");
        }
        return this;
    }

    /** True for an object; a fault for any other value. */
    public boolean isObject() {
        return as(node instanceof ObjectNode, "must be an object") != null;
    }

    /** Faults each property that {@link #get} was never asked for: a typo must not drop a value. */
    public void rejectUnknown() {
        if (node instanceof ObjectNode object) {
            object.forEachEntry((name, value) -> rejectIfUnknown(name));
        }
    }

    private void rejectIfUnknown(String name) {
        if (!wasAsked(name)) {
            new Input(null, this, name, findings).fault("is not a known property" + Spelling.hint(name, asked()));
        }
    }

    /** The parser gives a name as the very string that a reader asks for, which is the quickest to look for. */
    @SuppressWarnings("ReferenceEquality")
    private boolean wasAsked(String name) {
        for (int i = 0; i < askedCount; i++) {
            if (asked[i] == name) {
                return true;
            }
        }
        return asked().contains(name);
    }

    private List<String> asked() {
        return Arrays.asList(asked).subList(0, askedCount);
    }

    /** The items of a list; none if it is absent, or of the wrong kind or size. */
    public List<Input> items(int min, int max) {
        JsonNode list = as(node instanceof ArrayNode, "must be a list");
        if (list == null) {
            return List.of();
        }
        if (list.size() < min || list.size() > max) {
            fault("must have " + min + " to " + max + " items, has " + list.size());
            return List.of();
        }
        var items = new ArrayList<Input>(list.size());
        for (int i = 0; i < list.size(); i++) {
            items.add(new Input(list.get(i), this, i, findings).required());
        }
        return items;
    }

    public @Nullable String text(int maxLength) {
        JsonNode value = as(node instanceof StringNode, "must be text");
        if (value == null) {
            return null;
        }
        String text = value.stringValue();
        if (text.length() > maxLength) {
            return refused("must be at most " + maxLength + " characters, has " + text.length());
        }
        // PostgreSQL can store neither.
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isHighSurrogate(c) && Character.isSupplementaryCodePoint(text.codePointAt(i))) {
                i++;
            } else if (c == 0 || Character.isSurrogate(c)) {
                return refused("must not contain a NUL character (U+0000) or half a surrogate pair");
            }
        }
        return text;
    }

    /** One line of text that is not blank, without the space around it. */
    public @Nullable String label(int maxLength) {
        String text = text(maxLength);
        if (text == null) {
            return null;
        }
        if (text.isBlank()) {
            return refused("must not be blank");
        }
        return text.strip().chars().anyMatch(Character::isISOControl)
                ? refused("must be one line, without control characters")
                : text.strip();
    }

    /** Text read by a parser that explains itself with an {@link IllegalArgumentException}. */
    public <T> @Nullable T parsed(int maxLength, Function<String, T> parser) {
        String text = text(maxLength);
        try {
            return text == null ? null : parser.apply(text);
        } catch (IllegalArgumentException e) {
            return refused(String.valueOf(e.getMessage()));
        }
    }

    public @Nullable Double number() {
        JsonNode value = as(node instanceof NumericNode, "must be a number");
        if (value == null) {
            return null;
        }
        double number = value instanceof IntNode whole
                ? whole.intValue()
                : value.numberValue().doubleValue();
        return Double.isFinite(number) ? Double.valueOf(number) : refused("is too large a number");
    }

    public @Nullable Integer integer(int min, int max) {
        Double number = number();
        if (number == null) {
            return null;
        }
        if (number != Math.rint(number) || number < min || number > max) {
            return refused("must be a whole number from " + min + " to " + max + ", was " + node);
        }
        return number.intValue();
    }

    public int integer(int min, int max, int otherwise) {
        Integer number = integer(min, max);
        return number == null ? otherwise : number;
    }

    public boolean flag(boolean otherwise) {
        JsonNode value = as(node != null && node.isBoolean(), "must be true or false");
        return value == null ? otherwise : value.booleanValue();
    }

    public <E extends Enum<E>> @Nullable E choice(Class<E> type) {
        Map<String, Object> choices = CHOICES.get(type);
        Object chosen = node instanceof StringNode name ? choices.get(name.stringValue()) : null;
        if (chosen != null) {
            return type.cast(chosen);
        }
        String text = text(100);
        return text == null
                ? null
                : refused("must be one of " + String.join(", ", choices.keySet()) + "; was \"" + text + "\"");
    }

    public @Nullable Instant instant() {
        Instant usual = node instanceof StringNode text ? IsoTime.usual(text.stringValue()) : null;
        return usual != null && isInRange(usual) ? usual : parsed(64, Input::parseInstant);
    }

    public static Instant parseInstant(String text) {
        Instant instant;
        try {
            instant = IsoTime.parse(text);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(
                    "must be a date and time with an offset, such as 2026-12-21T10:00:00Z; was \"" + text + "\"", e);
        }
        if (!isInRange(instant)) {
            throw new IllegalArgumentException("must lie in the years 1970 to 2199; was \"" + text + "\"");
        }
        return instant;
    }

    private static boolean isInRange(Instant instant) {
        return !instant.isBefore(EARLIEST) && instant.isBefore(LATEST);
    }

    public @Nullable Duration duration(Duration min, Duration max) {
        String text = text(64);
        if (text == null) {
            return null;
        }
        try {
            Duration duration = Duration.parse(text);
            return duration.compareTo(min) < 0 || duration.compareTo(max) > 0
                    ? refused("must be from " + min + " to " + max + ", was " + text)
                    : duration;
        } catch (DateTimeParseException e) {
            return refused("must be an ISO 8601 duration, such as PT6M; was \"" + text + "\"");
        }
    }

    private @Nullable JsonNode as(boolean rightKind, String otherwise) {
        return node == null || rightKind ? node : refused(otherwise);
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // Only ever null.
    private <T> @Nullable T refused(String detail) {
        fault(detail);
        return null;
    }
}
