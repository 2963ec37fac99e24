package org.shorecast.ais.layout;

import org.jspecify.annotations.Nullable;
import org.shorecast.ais.SixBit;
import org.shorecast.ais.layout.Table.Kind;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ObjectNode;

/** Six-bit text of a fixed length, filled with {@code @}. All {@code @} is "not available". */
public final class Name implements Element {
    private enum Fill {
        SPACES_BEFORE,
        SPACES_AFTER
    }

    private final String name;
    private final String title;
    private final int characters;
    private boolean required;
    private boolean subject;
    private @Nullable String fillName;

    private Name(String name, String title, int characters) {
        this.name = name;
        this.title = title;
        this.characters = characters;
    }

    public static Name text(String name, String title, int characters) {
        return new Name(name, title, characters);
    }

    public Name required() {
        required = true;
        return this;
    }

    /** It names the message in lists. */
    public Name asSubject() {
        subject = true;
        return this;
    }

    /** Stations in service fill it with spaces instead. A second property says so, for sending it just as they do. */
    public Name mayBeFilledWithSpaces() {
        fillName = name + "Fill";
        return this;
    }

    @Override
    public void write(Input content, Encoding out) {
        Input input = content.get(name);
        String text = SixBit.read(required ? input.required() : input);
        Fill fill = fillName == null ? null : content.get(fillName).choice(Fill.class);
        if (text != null && text.length() > characters) {
            input.fault("must be at most " + characters + " characters, has " + text.length());
            text = null;
        }
        SixBit.write(text == null ? "" : filled(text, fill), characters, out.bits());
        if (subject && text != null) {
            out.about(text);
        }
    }

    @Override
    public void read(Decoding in, ObjectNode content) {
        String sent = in.text(characters);
        String text = sent.strip();
        if (!text.isEmpty()) {
            content.put(name, text);
        }
        if (sent.equals(text)) {
            return;
        }
        Fill fill = sent.startsWith(" ") ? Fill.SPACES_BEFORE : Fill.SPACES_AFTER;
        if (fillName != null && !text.isEmpty() && sent.equals(filled(text, fill))) {
            content.put(fillName, Input.nameOf(fill));
        } else {
            in.odd(characters * SixBit.WIDTH, title + " is filled with spaces");
        }
    }

    @Override
    public void describe(Schema schema) {
        schema.property(name, title, required).put("type", "string").put("maxLength", characters);
        if (fillName != null) {
            var options = schema.property(fillName, title + ", filled with", false)
                    .put("type", "string")
                    .put("x-advanced", true)
                    .putArray("oneOf");
            options.addObject().put("const", Input.nameOf(Fill.SPACES_BEFORE)).put("title", "Spaces before it");
            options.addObject().put("const", Input.nameOf(Fill.SPACES_AFTER)).put("title", "Spaces after it");
        }
    }

    @Override
    public void tabulate(Table table) {
        table.row(name, title, characters * SixBit.WIDTH, Kind.TEXT, characters + " characters", "all `@`");
    }

    private String filled(String text, @Nullable Fill fill) {
        if (fill == null) {
            return text;
        }
        String spaces = " ".repeat(characters - text.length());
        return fill == Fill.SPACES_BEFORE ? spaces + text : text + spaces;
    }
}
