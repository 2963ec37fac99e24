package org.shorecast.ais.layout;

import java.util.List;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Blocks of one width up to the end of the message, whose length gives their number. In JSON, a list of objects. */
public final class Repeat implements Element {
    /** Far more than any message holds, so that a long list is refused with what would fit. */
    private static final int LONGEST_INPUT = 1000;

    private final String name;
    private final String title;
    private final int most;
    private final Element item;
    private final int itemBits;

    private Repeat(String name, String title, int most, Element item, int itemBits) {
        this.name = name;
        this.title = title;
        this.most = most;
        this.item = item;
        this.itemBits = itemBits;
    }

    /** @param name a plural that reads well after a number */
    public static Repeat upTo(int most, String name, String title, Layout item) {
        return new Repeat(name, title, most, item, item.bits());
    }

    public static Repeat upTo(int most, String name, String title, Variant item) {
        return new Repeat(name, title, most, item, item.bits());
    }

    @Override
    public void write(Input content, Encoding out) {
        Input list = content.get(name).required();
        boolean overlong = list.node() != null && list.node().size() > most;
        List<Input> items = list.items(1, overlong ? LONGEST_INPUT : most);
        for (Input each : items) {
            if (each.isObject()) {
                item.write(each, out);
                if (!(item instanceof Variant)) {
                    each.rejectUnknown();
                }
            }
        }
        out.ran(new Encoding.Run(list, name, items.size(), itemBits, most));
    }

    @Override
    public void read(Decoding in, ObjectNode content) {
        int count = in.remaining() / itemBits;
        if (count < 1 || count > most) {
            in.reject();
            return;
        }
        ArrayNode items = content.putArray(name);
        for (int i = 0; i < count; i++) {
            ObjectNode each = items.objectNode();
            item.read(in, each);
            if (!each.isEmpty()) {
                items.add(each);
            }
        }
    }

    @Override
    public void describe(Schema schema) {
        item.describe(new Schema(schema.list(name, title, 1, most)));
    }

    @Override
    public void tabulate(Table table) {
        table.block("Each of 1 to " + most + " `" + name + "`, " + itemBits + " bits", item);
    }
}
