package org.shorecast.ais.layout;

import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The JSON Schema of one object, as its fields add themselves to it. */
public final class Schema {
    private final ObjectNode node;

    public Schema(String title) {
        this(JsonNodeFactory.instance.objectNode().put("title", title));
    }

    /** Makes an object's schema of a node that is already in its place. */
    public Schema(ObjectNode node) {
        this.node = node.put("type", "object");
    }

    public ObjectNode node() {
        return node;
    }

    /** Adds a property, and gives its schema to be filled in. */
    public ObjectNode property(String name, String title, boolean required) {
        ObjectNode property = node.withObjectProperty("properties").putObject(name);
        node.put("additionalProperties", false);
        if (required) {
            node.withArrayProperty("required").add(name);
        }
        return property.put("title", title);
    }

    public ObjectNode instant(String name, String title, boolean required) {
        return property(name, title, required).put("type", "string").put("format", "date-time");
    }

    /** Adds a required list, and gives the schema of its items to be filled in. */
    public ObjectNode list(String name, String title, int min, int max) {
        ObjectNode list = property(name, title, min > 0).put("type", "array");
        return list.put("minItems", min).put("maxItems", max).putObject("items");
    }

    /** Adds one of the forms that this object can take, told from the others by a property. */
    public Schema alternative(String selector, String selectorTitle, String value, String title) {
        var form = new Schema(node.withArrayProperty("oneOf").addObject().put("title", title));
        form.property(selector, selectorTitle, true).put("type", "string").put("const", value);
        return form;
    }
}
