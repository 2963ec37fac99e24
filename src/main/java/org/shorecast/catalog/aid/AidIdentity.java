package org.shorecast.catalog.aid;

import org.shorecast.ais.Mmsi;
import org.shorecast.ais.layout.Decoding;
import org.shorecast.ais.layout.Element;
import org.shorecast.ais.layout.Encoding;
import org.shorecast.ais.layout.Schema;
import org.shorecast.ais.layout.Table;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ObjectNode;

/** The repeat indicator and the MMSI of Message 21, which a transponder fills in for other messages. */
final class AidIdentity implements Element {

    /** M.1371-4 Annex 2 §4.6.1.2: it is not 0 where a base station sends under another MMSI. */
    private static final int USUAL_REPEAT = 1;

    @Override
    public void write(Input content, Encoding out) {
        Input input = content.get("mmsi").required();
        Mmsi mmsi = Mmsi.read(input);
        out.bits()
                .unsigned(content.get("repeat").integer(0, 3, USUAL_REPEAT), 2)
                .unsigned(mmsi == null ? 0 : mmsi.value(), 30);
        try {
            if (mmsi != null) {
                AidToNavigation.checked(mmsi);
            }
        } catch (IllegalArgumentException e) {
            input.fault(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public void read(Decoding in, ObjectNode content) {
        int repeat = (int) in.unsigned(2);
        content.put("mmsi", new Mmsi((int) in.unsigned(30)).toString());
        if (repeat != USUAL_REPEAT) {
            content.put("repeat", repeat);
        }
    }

    /** Nothing here: these come first on the air, and last in a form. */
    @Override
    public void describe(Schema schema) {}

    static void describeLast(Schema schema) {
        schema.property("mmsi", "MMSI of the mark", false)
                .put("type", "string")
                .put("pattern", "^99[0-9]{7}$")
                .put("description", "Left out, one is taken from those that an admin has listed.");
        schema.property("repeat", "Repeat indicator", false)
                .put("type", "integer")
                .put("minimum", 0)
                .put("maximum", 3)
                .put("default", USUAL_REPEAT)
                .put("x-advanced", true);
    }

    @Override
    public void tabulate(Table table) {
        table.row("repeat", "Repeat indicator", 2, Table.Kind.UNSIGNED, "0 to 3; 1 unless given", "");
        table.row("mmsi", "MMSI of the aid", 30, Table.Kind.UNSIGNED, "begins with 99", "");
    }
}
