package org.shorecast.catalog.weather;

import org.shorecast.ais.layout.Code;
import org.shorecast.ais.layout.Decoding;
import org.shorecast.ais.layout.Element;
import org.shorecast.ais.layout.Encoding;
import org.shorecast.ais.layout.Layout;
import org.shorecast.ais.layout.Quantity;
import org.shorecast.ais.layout.Schema;
import org.shorecast.ais.layout.Table;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ObjectNode;

/** The visibility of Circ.289, whose "or more" is a flag that any distance can have: a sensor's range may be short. */
enum Visibility implements Element {
    WITH_FLAG;

    private static final Code OVER = Code.flag("visibilityOverRange", "Visibility is more than the distance given");
    private static final Quantity DISTANCE = Quantity.unsigned("visibilityNm", "Visibility", 7)
            .unit("NM")
            .step(0.1)
            .range(0, 125)
            .orMore()
            .absent(127);
    private static final Layout FIELDS = Layout.of(OVER, DISTANCE);
    private static final Layout.Raw RAW = FIELDS.raw();

    /** What rounds to more than the 12.6 NM that the field holds. */
    private static final double BEYOND_NM = 12.65;

    @Override
    public void write(Input content, Encoding out) {
        Code.Meaning flag = OVER.chosen(content);
        boolean over = flag != null && flag.raw() == 1;
        var node = content.get(DISTANCE.name()).node();
        double distance = node != null && node.isNumber() ? node.numberValue().doubleValue() : 0;
        // The top code is an ordinary distance unless the flag is set with it.
        long raw = distance >= 12.55 && distance < BEYOND_NM ? DISTANCE.maxRaw() + 1 : DISTANCE.raw(content);
        if (over && node == null) {
            content.get(DISTANCE.name()).fault("is required with visibilityOverRange");
        }
        RAW.write(out.bits(), over || distance >= BEYOND_NM ? 1 : 0, raw);
    }

    @Override
    public void read(Decoding in, ObjectNode content) {
        FIELDS.read(in, content);
        if (!content.has(DISTANCE.name()) && content.remove("visibilityOverRange") != null) {
            in.odd(FIELDS.bits(), "Visibility is over a range that is not given");
        }
    }

    @Override
    public void describe(Schema schema) {
        FIELDS.describe(schema);
    }

    @Override
    public void tabulate(Table table) {
        FIELDS.tabulate(table);
    }
}
