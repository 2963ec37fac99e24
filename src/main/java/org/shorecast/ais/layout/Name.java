package org.shorecast.ais.layout;

import org.shorecast.ais.SixBit;
import org.shorecast.ais.layout.Table.Kind;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ObjectNode;

/** Six-bit text of a fixed length. All {@code @} is "not available". */
public final class Name implements Element {
    private final String name;
    private final String title;
    private final int characters;
    private boolean required;
    private boolean subject;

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

    @Override
    public void write(Input content, Encoding out) {
        Input input = content.get(name);
        String text = SixBit.read(required ? input.required() : input);
        if (text != null && text.length() > characters) {
            input.fault("must be at most " + characters + " characters, has " + text.length());
            text = null;
        }
        SixBit.write(text == null ? "" : text, characters, out.bits());
        if (subject && text != null) {
            out.about(text);
        }
    }

    @Override
    public void read(Decoding in, ObjectNode content) {
        String sent = in.text(characters);
        String text = sent.strip();
        if (text.length() < sent.length()) {
            in.odd(characters * SixBit.WIDTH, title + " is filled with spaces");
        }
        if (!text.isEmpty()) {
            content.put(name, text);
        }
    }

    @Override
    public void describe(Schema schema) {
        schema.property(name, title, required).put("type", "string").put("maxLength", characters);
    }

    @Override
    public void tabulate(Table table) {
        table.row(name, title, characters * SixBit.WIDTH, Kind.TEXT, characters + " characters", "all `@`");
    }
}
