package org.shorecast.catalog.seaway;

import static org.shorecast.ais.layout.Code.code;
import static org.shorecast.ais.layout.Fixed.constant;
import static org.shorecast.ais.layout.Fixed.spare;
import static org.shorecast.ais.layout.Name.text;

import org.shorecast.ais.Carrier;
import org.shorecast.ais.layout.Code;
import org.shorecast.ais.layout.Element;
import org.shorecast.ais.layout.Layout;
import org.shorecast.ais.layout.Name;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Format;

/** What all Seaway messages share: either country's DAC, and a sub-ID after the FI (specification 4.0A). */
final class Seaway {
    static final String NOT_RECORDED = "Not checked against recorded traffic.";

    private static final int CANADA = 316;
    private static final int UNITED_STATES = 366;
    private static final Code DAC = code("dac", "Transmitter is in", 10)
            .numbered(CANADA, "Canada")
            .numbered(UNITED_STATES, "United States")
            .byDefault(CANADA);

    private Seaway() {}

    /** Sources differ on which are addressed, so each is understood in both modes. */
    static Format format(Carrier carrier, int fi, int subId, Element... fields) {
        Carrier other = Carrier.binary(!carrier.addressed());
        Format format = Format.of(Edition.SEAWAY);
        return (carrier.addressed() ? format.addressed(CANADA, fi) : format.broadcast(CANADA, fi))
                .alsoHeard(carrier, UNITED_STATES, fi)
                .alsoHeard(other, CANADA, fi)
                .alsoHeard(other, UNITED_STATES, fi)
                .dacFrom(DAC)
                .fields(spare(2), constant("Sub-ID", 6, subId), Layout.of(fields));
    }

    static Name name(String name, String title, int characters) {
        return text(name, title, characters).mayBeFilledWithSpaces();
    }
}
