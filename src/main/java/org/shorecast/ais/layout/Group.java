package org.shorecast.ais.layout;

import org.shorecast.input.Input;
import tools.jackson.databind.node.ObjectNode;

/** Optional fields that the content keeps together in an object of their own. */
public final class Group implements Element {
    private final String name;
    private final String title;
    private final Layout fields;
    private boolean announced;

    private Group(String name, String title, Layout fields) {
        this.name = name;
        this.title = title;
        this.fields = fields;
    }

    public static Group group(String name, String title, Layout fields) {
        return new Group(name, title, fields);
    }

    /** One bit before the fields says whether the object is there. */
    public Group announced() {
        announced = true;
        return this;
    }

    @Override
    public void write(Input content, Encoding out) {
        Input object = content.get(name);
        boolean present = object.isObject();
        if (announced) {
            out.bits().unsigned(present ? 1 : 0, 1);
        }
        fields.write(object, out);
        object.rejectUnknown();
    }

    @Override
    public void read(Decoding in, ObjectNode content) {
        if (announced && in.unsigned(1) == 0) {
            in.spare(fields.bits());
            return;
        }
        ObjectNode object = content.objectNode();
        fields.read(in, object);
        if (announced || !object.isEmpty()) {
            content.set(name, object);
        }
    }

    @Override
    public void describe(Schema schema) {
        fields.describe(new Schema(schema.property(name, title, false)));
    }

    @Override
    public void tabulate(Table table) {
        if (announced) {
            table.row(name, title + " are given", 1, Table.Kind.UNSIGNED, "1 if the object is there", "0");
        }
        for (Table.Row row : Table.of(title, fields).rows()) {
            String property = row.property().isEmpty() ? "" : name + "." + row.property();
            table.row(property, row.title(), row.bits(), row.kind(), row.values(), row.notAvailable());
        }
    }
}
