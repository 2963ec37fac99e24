package org.shorecast.ais.layout;

import java.util.Map;
import java.util.TreeMap;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ObjectNode;

/** A block of a fixed width whose first field says which layout the rest has. It is a whole object of the content. */
public final class Variant implements Element {
    private record Form(String value, String title, Layout layout) {}

    private final String name;
    private final String title;
    private final Code selector;
    private final int selectorBits;
    private final int bodyBits;
    private final Map<Integer, Form> forms = new TreeMap<>();

    public Variant(String name, String title, int selectorBits, int bodyBits) {
        this.name = name;
        this.title = title;
        this.selector = Code.code(name, title, selectorBits);
        this.selectorBits = selectorBits;
        this.bodyBits = bodyBits;
    }

    /** What the fields leave of the block is spare. */
    public Variant form(int raw, String value, String formTitle, Element... fields) {
        selector.is(raw, value, formTitle);
        forms.put(raw, new Form(value, formTitle, Layout.of(fields).filledTo(bodyBits)));
        return this;
    }

    int bits() {
        return selectorBits + bodyBits;
    }

    @Override
    public void write(Input content, Encoding out) {
        Code.Meaning chosen = selector.chosen(content);
        Form form = chosen == null ? null : forms.get(chosen.raw());
        if (chosen == null || form == null) {
            out.bits().spare(bits());
            return;
        }
        out.bits().unsigned(chosen.raw(), selectorBits);
        form.layout().write(content, out);
        content.rejectUnknown();
    }

    @Override
    public void read(Decoding in, ObjectNode content) {
        int raw = (int) in.unsigned(selectorBits);
        Form form = forms.get(raw);
        if (form == null) {
            in.spare(bodyBits);
            in.reserved(bits(), title, raw);
        } else {
            form.layout().read(in, content.put(name, form.value()));
        }
    }

    @Override
    public void describe(Schema schema) {
        forms.values()
                .forEach(form -> form.layout().describe(schema.alternative(name, title, form.value(), form.title())));
    }

    @Override
    public void tabulate(Table table) {
        selector.tabulate(table);
        forms.values().forEach(form -> table.block("Then, for `" + form.value() + "`", form.layout()));
    }
}
