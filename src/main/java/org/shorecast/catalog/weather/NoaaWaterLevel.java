package org.shorecast.catalog.weather;

import static org.shorecast.ais.layout.Code.code;
import static org.shorecast.ais.layout.Code.flag;
import static org.shorecast.ais.layout.Fixed.constant;
import static org.shorecast.ais.layout.Name.text;
import static org.shorecast.ais.layout.Quantity.signed;
import static org.shorecast.ais.layout.Quantity.unsigned;

import org.shorecast.ais.layout.Decoding;
import org.shorecast.ais.layout.Element;
import org.shorecast.ais.layout.Encoding;
import org.shorecast.ais.layout.Schema;
import org.shorecast.ais.layout.Stamp;
import org.shorecast.ais.layout.Table;
import org.shorecast.ais.layout.TimeField;
import org.shorecast.catalog.Trait;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Format;
import org.shorecast.catalog.type.Grid;
import org.shorecast.catalog.type.MessageType;
import org.shorecast.catalog.type.Place;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ObjectNode;

/** The NOAA/CCOM water-level prototype of 2006, 8/366/63. */
public final class NoaaWaterLevel {
    public static final MessageType TYPE = MessageType.named(
                    "noaa-water-level",
                    "Water level (NOAA prototype)",
                    "One tide gauge's reading, with its quality flags.")
            .with(Trait.MET_HYDRO)
            .holdsFor(Readings.FRESH)
            .in(Format.of(Edition.NOAA2006)
                    .broadcast(366, 63)
                    .unverified(
                            "The draft contradicts itself on the FI, the extended FI and several widths. This is our "
                                    + "reading of it; no recorded message was found.")
                    .fields(
                            constant("Extended FI", 12, 1),
                            toTheSecond("observedAt", "Observed at").observation(),
                            text("stationId", "Station ID", 7).asSubject(),
                            Place.position("Position", Grid.FINE),
                            signed("waterLevelM", "Water level", 16)
                                    .unit("m")
                                    .step(0.01)
                                    .absent(-32_768),
                            code("datum", "Datum", 5)
                                    .from(
                                            0,
                                            "MLLW",
                                            "IGLD-85",
                                            "Water depth",
                                            "Station",
                                            "MHW",
                                            "MSL",
                                            "NGVD-29",
                                            "NAVD-88")
                                    .absent(31),
                            Sigma.FLOAT,
                            unsigned("outliers", "Samples beyond three sigma", 8)
                                    .range(0, 254)
                                    .absent(255),
                            flag("inferred", "The level was inferred"),
                            flag("flatToleranceExceeded", "Flat tolerance exceeded"),
                            flag("rateToleranceExceeded", "Rate-of-change tolerance exceeded"),
                            flag("temperatureToleranceExceeded", "Temperature-difference tolerance exceeded"),
                            flag("heightLimitExceeded", "Expected height limit exceeded"),
                            flag("linkDown", "The gauge cannot be reached; all data are invalid"),
                            toTheSecond("lastGoodReadingAt", "Last good reading")));

    private NoaaWaterLevel() {}

    private static Stamp toTheSecond(String name, String title) {
        return Stamp.time(
                name, title, TimeField.MONTH, TimeField.DAY, TimeField.HOUR, TimeField.MINUTE, TimeField.SECOND);
    }

    /** The one floating-point field in any layout. */
    private enum Sigma implements Element {
        FLOAT;

        private static final String NAME = "sigmaM";
        private static final String TITLE = "Standard deviation of the samples";
        private static final int LARGEST_M = 1000;

        @Override
        public void write(Input content, Encoding out) {
            Input input = content.get(NAME);
            Double metres = input.number();
            if (metres != null && (metres < 0 || metres > LARGEST_M)) {
                input.fault("must be from 0 to " + LARGEST_M + " m, was " + input.node());
            }
            out.bits().signed(Float.floatToIntBits(metres == null ? Float.NaN : metres.floatValue()), Float.SIZE);
        }

        @Override
        public void read(Decoding in, ObjectNode content) {
            int raw = (int) in.signed(Float.SIZE);
            float metres = Float.intBitsToFloat(raw);
            if (metres >= 0 && metres <= LARGEST_M) {
                // By way of its shortest decimal, so that 0.003 does not become 0.003000000026.
                content.put(NAME, Double.parseDouble(Float.toString(metres)));
            } else if (raw != Float.floatToIntBits(Float.NaN)) {
                in.reserved(Float.SIZE, TITLE, raw);
            }
        }

        @Override
        public void describe(Schema schema) {
            schema.property(NAME, TITLE, false)
                    .put("type", "number")
                    .put("minimum", 0)
                    .put("maximum", LARGEST_M)
                    .put("x-unit", "m");
        }

        @Override
        public void tabulate(Table table) {
            table.row(NAME, TITLE, Float.SIZE, Table.Kind.UNSIGNED, "m, as an IEEE 754 single", "NaN");
        }
    }
}
