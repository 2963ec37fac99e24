package org.shorecast.catalog.port;

import static org.shorecast.ais.layout.Code.code;
import static org.shorecast.ais.layout.Fixed.LINKAGE_ID;
import static org.shorecast.ais.layout.Fixed.spare;
import static org.shorecast.ais.layout.Name.text;
import static org.shorecast.ais.layout.Quantity.unsigned;

import java.time.Duration;
import org.shorecast.ais.layout.Code;
import org.shorecast.ais.layout.Layout;
import org.shorecast.ais.layout.Stamp;
import org.shorecast.ais.layout.TimeField;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Format;
import org.shorecast.catalog.type.Grid;
import org.shorecast.catalog.type.MessageType;
import org.shorecast.catalog.type.Place;
import org.shorecast.catalog.type.Window;

/** Marine traffic signal: SN.1/Circ.289 FI 19, and its 2009 draft. It is never sent after the signal is due to change. */
public final class TrafficSignal {
    private static final Layout STATION = Layout.of(
            LINKAGE_ID,
            text("name", "Signal station", 20).asSubject(),
            Place.position("Position", Grid.COARSE).optional(),
            Window.SENDING_UNTIL);
    private static final Stamp NEXT_CHANGE = Stamp.time("nextChangeAt", "Next change", TimeField.HOUR, TimeField.MINUTE)
            .endsMessageAfter(Duration.ZERO);

    public static final MessageType TYPE = MessageType.named(
                    "traffic-signal", "Traffic signal", "What a signal station shows now, and what it will show next.")
            .every(Duration.ofMinutes(1))
            .holdsFor(Duration.ofMinutes(30))
            .in(Format.of(Edition.IMO289)
                    .broadcast(1, 19)
                    .unverified("Signal codes from 4 up rest on a secondary source.")
                    .fields(
                            STATION,
                            code("status", "Service", 2)
                                    .from(1, "Regular", "Irregular")
                                    .absent(0),
                            signal("signal", "Signal now").required(),
                            NEXT_CHANGE,
                            signal("nextSignal", "Next signal"),
                            spare(102)))
            .in(Format.of(Edition.NAV55)
                    .broadcast(1, 19)
                    .decodedOnRequest()
                    .unverified("The draft gives no numbers for the status or the signals, so they are raw codes here.")
                    .fields(
                            STATION,
                            unsigned("statusCode", "Status, as coded", 1).byDefault(0),
                            unsigned("signalCode", "Signal now, as coded", 5),
                            NEXT_CHANGE,
                            unsigned("nextSignalCode", "Next signal, as coded", 5)
                                    .byDefault(0),
                            spare(103)));

    private TrafficSignal() {}

    private static Code signal(String name, String title) {
        return code(name, title, 5)
                .is(1, "iala-1", "IALA 1: serious emergency, all stop or divert as told")
                .is(2, "iala-2", "IALA 2: do not proceed")
                .is(3, "iala-3", "IALA 3: proceed, one-way traffic")
                .is(4, "iala-4", "IALA 4: proceed, two-way traffic")
                .is(5, "iala-5", "IALA 5: proceed only on specific orders")
                .is(6, "iala-2a", "IALA 2a: do not proceed, except outside the main channel")
                .is(7, "iala-5a", "IALA 5a: only on specific orders, except outside the main channel")
                .is(8, "japan-i", "Japan I: inbound only")
                .is(9, "japan-o", "Japan O: outbound only")
                .is(10, "japan-f", "Japan F: both ways")
                .is(11, "japan-xi", "Japan XI: changing soon to inbound only")
                .is(12, "japan-xo", "Japan XO: changing soon to outbound only")
                .is(13, "japan-x", "Japan X: do not proceed unless directed")
                .absent(0);
    }
}
