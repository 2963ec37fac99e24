package org.shorecast.catalog.port;

import static org.shorecast.ais.layout.Name.text;
import static org.shorecast.ais.layout.Quantity.unsigned;

import java.util.List;
import org.shorecast.ais.Mmsi;
import org.shorecast.ais.layout.Decoding;
import org.shorecast.ais.layout.Element;
import org.shorecast.ais.layout.Encoding;
import org.shorecast.ais.layout.Schema;
import org.shorecast.ais.layout.Table;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ObjectNode;

/** How a VTS target is named: two bits for the kind of identifier, and 42 for a number or seven characters. */
enum TargetId implements Element {
    ONE_OF_FOUR;

    private static final int KIND_BITS = 2;
    private static final int ID_BITS = 42;
    private static final int LARGEST_MMSI = 999_999_999;

    /** In the order of their codes. */
    private static final List<String> NAMES = List.of("mmsi", "imoNumber", "callSign", "otherId");

    /** Those of codes 1 to 3. */
    private static final List<Element> FIELDS = List.of(
            unsigned("imoNumber", "IMO number", ID_BITS).range(1, 9_999_999).absent(0),
            text("callSign", "Call sign", 7),
            text("otherId", "Other identifier", 7));

    @Override
    public void write(Input content, Encoding out) {
        int kind = NAMES.size() - 1;
        for (int i = 0, given = 0; i < NAMES.size(); i++) {
            Input input = content.get(NAMES.get(i));
            if (input.isPresent() && given++ > 0) {
                input.fault("cannot be sent together with " + NAMES.get(kind) + ": a target has one identifier");
            } else if (input.isPresent()) {
                kind = i;
            }
        }
        out.bits().unsigned(kind, KIND_BITS);
        if (kind == 0) {
            Mmsi mmsi = Mmsi.read(content.get("mmsi"));
            out.bits().unsigned(mmsi == null ? 0 : mmsi.value(), ID_BITS);
        } else {
            FIELDS.get(kind - 1).write(content, out);
        }
    }

    @Override
    public void read(Decoding in, ObjectNode content) {
        int kind = (int) in.unsigned(KIND_BITS);
        int before = content.size();
        if (kind > 0) {
            FIELDS.get(kind - 1).read(in, content);
        } else {
            long number = in.unsigned(ID_BITS);
            if (number > 0 && number <= LARGEST_MMSI) {
                content.put("mmsi", new Mmsi((int) number).toString());
            }
        }
        if (content.size() == before && kind < NAMES.size() - 1) {
            in.odd(KIND_BITS + ID_BITS, "a target has no valid " + NAMES.get(kind));
        }
    }

    @Override
    public void describe(Schema schema) {
        schema.property("mmsi", "MMSI", false)
                .put("type", "string")
                .put("pattern", "^[0-9]{9}$")
                .put("description", "Give one of the four identifiers, or none.");
        FIELDS.forEach(field -> field.describe(schema));
    }

    @Override
    public void tabulate(Table table) {
        table.row(
                "",
                "Kind of identifier",
                KIND_BITS,
                Table.Kind.UNSIGNED,
                "0 `mmsi`; 1 `imoNumber`; 2 `callSign`; 3 `otherId`",
                "");
        table.row("", "Identifier", ID_BITS, Table.Kind.UNSIGNED, "a number, or 7 characters", "kind 3, all `@`");
    }
}
