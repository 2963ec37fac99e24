package org.shorecast.input;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The properties of a JSON object, in their order. Contents are mostly objects of two to six properties, and one array for
 * those takes a third of the memory of a hash table and less of the codec's time. A larger object moves into a hash table.
 */
public final class FewProperties extends AbstractMap<String, JsonNode> {
    private static final int MOST = 8;

    @SuppressWarnings("serial") // Never serialized: Jackson writes a tree as JSON.
    static final JsonNodeFactory NODES = new JsonNodeFactory() {
        @Override
        public ObjectNode objectNode() {
            return object(2);
        }
    };

    /** Names at even places, each followed by its value. */
    private Object[] slots;

    private int used;
    /** A bit for the hash of each name that was put, which rules out most absent names at once. */
    private long seen;

    private @Nullable Map<String, JsonNode> many;

    private FewProperties(Object[] slots) {
        this.slots = slots;
    }

    /** An empty object with room for so many properties. */
    public static ObjectNode object(int expected) {
        return new ObjectNode(NODES, new FewProperties(new Object[2 * expected]));
    }

    /** An object of two properties, whose names differ. */
    public static ObjectNode of(String name, JsonNode value, String otherName, JsonNode otherValue) {
        var two = new FewProperties(new Object[] {name, value, otherName, otherValue});
        two.used = 4;
        two.seen = 1L << name.hashCode() | 1L << otherName.hashCode();
        return new ObjectNode(NODES, two);
    }

    @Override
    public int size() {
        return many == null ? used / 2 : many.size();
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
        return get(name) != null;
    }

    @Override
    public @Nullable JsonNode get(@Nullable Object name) {
        int at = indexOf(name);
        if (at >= 0) {
            return (JsonNode) slots[at + 1];
        }
        return many == null ? null : many.get(name);
    }

    @Override
    public @Nullable JsonNode put(String name, JsonNode value) {
        int at = indexOf(name);
        if (at >= 0) {
            var before = (JsonNode) slots[at + 1];
            slots[at + 1] = value;
            return before;
        }
        if (used == 2 * MOST) {
            many = new LinkedHashMap<>(this);
            used = 0;
        }
        if (many != null) {
            return many.put(name, value);
        }
        if (used == slots.length) {
            slots = Arrays.copyOf(slots, 2 * MOST);
        }
        seen |= 1L << name.hashCode();
        slots[used++] = name;
        slots[used++] = value;
        return null;
    }

    @Override
    public void forEach(BiConsumer<? super String, ? super JsonNode> action) {
        if (many != null) {
            many.forEach(action);
        }
        for (int at = 0; at < used; at += 2) {
            action.accept((String) slots[at], (JsonNode) slots[at + 1]);
        }
    }

    @Override
    public Set<Entry<String, JsonNode>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return FewProperties.this.size();
            }

            @Override
            public Iterator<Entry<String, JsonNode>> iterator() {
                return many == null ? new Cursor() : many.entrySet().iterator();
            }
        };
    }

    /** The parser gives a name as the very string that a reader asks for, which is the quickest to look for. */
    @SuppressWarnings("ReferenceEquality")
    private int indexOf(@Nullable Object name) {
        int hash = name instanceof String text ? text.hashCode() : 0;
        if ((seen & 1L << hash) == 0) {
            return -1;
        }
        for (int at = 0; at < used; at += 2) {
            if (slots[at] == name) {
                return at;
            }
        }
        for (int at = 0; at < used; at += 2) {
            if (slots[at].equals(name)) {
                return at;
            }
        }
        return -1;
    }

    /** Keeps its name and value when properties before it are removed. */
    @SuppressWarnings("serial") // Never serialized: Jackson writes a tree as JSON.
    private final class Property extends SimpleEntry<String, JsonNode> {
        Property(int at) {
            super((String) slots[at], (JsonNode) slots[at + 1]);
        }

        @Override
        public JsonNode setValue(JsonNode value) {
            put(getKey(), value);
            return super.setValue(value);
        }
    }

    private final class Cursor implements Iterator<Entry<String, JsonNode>> {
        private int next;
        private boolean removable;

        @Override
        public boolean hasNext() {
            return next < used;
        }

        @Override
        public Entry<String, JsonNode> next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            removable = true;
            next += 2;
            return new Property(next - 2);
        }

        @Override
        public void remove() {
            if (!removable) {
                throw new IllegalStateException("there is no property to remove");
            }
            removable = false;
            System.arraycopy(slots, next, slots, next - 2, used - next);
            next -= 2;
            used -= 2;
        }
    }
}
