package org.shorecast.ais.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.layout.Table.Kind;
import org.shorecast.input.Input;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.IntNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/** One of a list of meanings: in JSON a name, a truth value or the standard's own number. Other codes are reserved. */
public final class Code implements Element {
    private static final int NONE = -1;
    private static final int MOST_LISTED = 30;

    /** A code that can be sent. */
    public record Meaning(int raw, JsonNode value, String title) {}

    private final String name;
    private final String title;
    private final int bits;
    private final List<Meaning> meanings = new ArrayList<>();
    private final Map<JsonNode, Meaning> byValue = new HashMap<>();
    private final @Nullable Meaning[] byRaw;
    private int absent = NONE;
    private int otherwise = NONE;
    private int cancel = NONE;
    private boolean quietDefault;
    private boolean subject;

    private Code(String name, String title, int bits) {
        this.name = name;
        this.title = title;
        this.bits = bits;
        this.byRaw = new Meaning[1 << bits];
    }

    public static Code code(String name, String title, int bits) {
        return new Code(name, title, bits);
    }

    /** One bit, false unless given, and decoded only when set. */
    public static Code flag(String name, String title) {
        Code flag = code(name, title, 1).noYes(0, 1).byDefault(0);
        flag.quietDefault = true;
        return flag;
    }

    /** Consecutive codes, each named by its title in lower case with hyphens. */
    public Code from(int first, String... titles) {
        for (int i = 0; i < titles.length; i++) {
            String lower = titles[i].toLowerCase(Locale.ROOT);
            is(first + i, lower.replace(",", "").replace(' ', '-'), titles[i]);
        }
        return this;
    }

    public Code is(int raw, String value, String meaning) {
        add(new Meaning(raw, StringNode.valueOf(value), meaning));
        return this;
    }

    /** Consecutive codes that people know by their numbers. */
    public Code numbered(int first, String... titles) {
        for (int i = 0; i < titles.length; i++) {
            add(new Meaning(first + i, IntNode.valueOf(first + i), titles[i]));
        }
        return this;
    }

    public Code noYes(int no, int yes) {
        add(new Meaning(no, BooleanNode.FALSE, "No"));
        add(new Meaning(yes, BooleanNode.TRUE, "Yes"));
        return this;
    }

    public Code absent(int raw) {
        absent = raw;
        otherwise = raw;
        return this;
    }

    public Code byDefault(int raw) {
        otherwise = raw;
        return this;
    }

    /** The not-available code is understood when heard, but never sent. */
    public Code required() {
        otherwise = NONE;
        return this;
    }

    /** The code that cancels the message. An author cannot choose it; when heard, it marks the content "cancelled". */
    public Code cancelledBy(int raw) {
        cancel = raw;
        return this;
    }

    /** Its meaning names the message in lists. */
    public Code asSubject() {
        subject = true;
        return this;
    }

    /** The meaning that the content chose; null if it is absent or faulty. */
    public @Nullable Meaning chosen(Input content) {
        Input input = content.get(name);
        JsonNode value = (otherwise == NONE ? input.required() : input).node();
        if (value == null) {
            return null;
        }
        JsonNode sought = value.isNumber() && value.canConvertToInt() ? IntNode.valueOf(value.intValue()) : value;
        Meaning meaning = value.isContainer() ? null : byValue.get(sought);
        if (meaning != null) {
            return meaning;
        }
        input.fault(expected() + "; was " + (value.isContainer() ? "a list or an object" : shortened(value)));
        return null;
    }

    public @Nullable Meaning meaningOf(long raw) {
        return raw >= 0 && raw < byRaw.length ? byRaw[(int) raw] : null;
    }

    public int bits() {
        return bits;
    }

    /** Writes any code, listed or not. */
    public void write(int raw, BitWriter out) {
        out.unsigned(raw, bits);
    }

    @Override
    public void write(Input content, Encoding out) {
        Meaning meaning = chosen(content);
        out.bits().unsigned(meaning == null ? Math.max(otherwise, 0) : meaning.raw(), bits);
        if (subject && meaning != null) {
            out.about(meaning.title());
        }
    }

    @Override
    public void read(Decoding in, ObjectNode content) {
        long raw = in.unsigned(bits);
        Meaning meaning = meaningOf(raw);
        if (meaning != null && !(quietDefault && raw == otherwise)) {
            content.set(name, meaning.value());
        } else if (meaning == null && raw != absent) {
            if (raw == cancel) {
                content.put("cancelled", true);
            } else {
                in.reserved(bits, title, raw);
            }
            if (meanings.get(0).value().isNumber()) {
                content.put(name, (int) raw);
            }
        }
    }

    @Override
    public void describe(Schema schema) {
        ObjectNode property = schema.property(name, title, otherwise == NONE);
        JsonNode first = meanings.get(0).value();
        if (first.isBoolean()) {
            property.put("type", "boolean");
        } else {
            var options = property.put("type", first.isNumber() ? "integer" : "string")
                    .putArray("oneOf");
            meanings.forEach(m -> options.addObject().set("const", m.value()).put("title", m.title()));
        }
        Meaning usual = meaningOf(otherwise);
        if (usual != null) {
            property.set("default", usual.value());
        }
    }

    @Override
    public void tabulate(Table table) {
        String values = meanings.stream()
                .map(m -> m.raw() + " "
                        + (m.value().isNumber() ? m.title() : "`" + m.value().asString() + "`"))
                .collect(Collectors.joining("; "));
        table.row(
                name,
                title,
                bits,
                Kind.UNSIGNED,
                cancel == NONE ? values : values + "; " + cancel + " cancels",
                absent == NONE ? "" : String.valueOf(absent));
    }

    private void add(Meaning meaning) {
        meanings.add(meaning);
        byValue.putIfAbsent(meaning.value(), meaning);
        if (byRaw[meaning.raw()] == null) {
            byRaw[meaning.raw()] = meaning;
        }
    }

    private String expected() {
        return meanings.size() > MOST_LISTED
                ? "must be the number of a listed code; other numbers are reserved, or kept for cancelling"
                : meanings.stream()
                        .map(m -> m.value().toString())
                        .collect(Collectors.joining(", ", "must be one of ", ""));
    }

    private static String shortened(JsonNode value) {
        String text = value.toString();
        return text.length() <= 60 ? text : "a text of " + (text.length() - 2) + " characters";
    }
}
