package org.shorecast.catalog.system;

import org.shorecast.ais.layout.Decoding;
import org.shorecast.ais.layout.Element;
import org.shorecast.ais.layout.Encoding;
import org.shorecast.ais.layout.Schema;
import org.shorecast.ais.layout.Table;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Two bits for each of the 64 FIs, of which the first says "supported". In JSON, the list of those that are. */
enum Capabilities implements Element {
    BY_FI;

    private static final String NAME = "supportedFis";
    private static final String TITLE = "Supported FIs";
    private static final int FIS = 64;

    @Override
    public void write(Input content, Encoding out) {
        var supported = new boolean[FIS];
        for (Input item : content.get(NAME).items(0, FIS)) {
            Integer fi = item.integer(0, FIS - 1);
            if (fi != null) {
                supported[fi] = true;
            }
        }
        for (boolean each : supported) {
            out.bits().unsigned(each ? 1 : 0, 1).spare(1);
        }
    }

    @Override
    public void read(Decoding in, ObjectNode content) {
        ArrayNode supported = content.putArray(NAME);
        for (int fi = 0; fi < FIS; fi++) {
            if (in.unsigned(1) == 1) {
                supported.add(fi);
            }
            in.spare(1);
        }
    }

    @Override
    public void describe(Schema schema) {
        schema.list(NAME, TITLE, 0, FIS)
                .put("title", "FI")
                .put("type", "integer")
                .put("minimum", 0)
                .put("maximum", FIS - 1);
    }

    @Override
    public void tabulate(Table table) {
        table.row(NAME, TITLE, 2 * FIS, Table.Kind.UNSIGNED, "for each FI from 0 to 63, a flag and a spare bit", "");
    }
}
