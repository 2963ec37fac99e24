package org.shorecast.catalog.port;

import static org.shorecast.ais.layout.Fixed.LINKAGE_ID;
import static org.shorecast.ais.layout.Fixed.spare;
import static org.shorecast.ais.layout.Name.text;

import java.time.Duration;
import org.shorecast.ais.layout.Name;
import org.shorecast.ais.layout.Stamp;
import org.shorecast.ais.layout.TimeField;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Format;
import org.shorecast.catalog.type.Grid;
import org.shorecast.catalog.type.MessageType;
import org.shorecast.catalog.type.Place;

/** Clearance time to enter port: SN.1/Circ.289 FI 18, and its 2009 draft. */
public final class ClearanceTime {
    private static final Name BERTH = text("portAndBerth", "Port and berth", 20).asSubject();
    private static final Place POSITION =
            Place.position("Position", Grid.COARSE).optional();

    public static final MessageType TYPE = MessageType.named(
                    "clearance-time", "Clearance time", "When one ship may enter port.")
            .in(Format.of(Edition.IMO289)
                    .addressed(1, 18)
                    .fields(
                            LINKAGE_ID,
                            clearedFor(TimeField.MONTH, TimeField.DAY),
                            BERTH,
                            text("destinationPort", "Destination (UN/LOCODE)", 5),
                            POSITION,
                            spare(43)))
            .in(Format.of(Edition.NAV55)
                    .addressed(1, 18)
                    .decodedOnRequest()
                    .unverified("The draft lists the parts of the time without their widths.")
                    .fields(LINKAGE_ID, clearedFor(TimeField.DAY, TimeField.MONTH), BERTH, POSITION, spare(73)));

    private ClearanceTime() {}

    /** The grace lets "enter now" reach the ship. */
    private static Stamp clearedFor(TimeField first, TimeField second) {
        return Stamp.time("enterAt", "Cleared to enter at", first, second, TimeField.HOUR, TimeField.MINUTE)
                .required()
                .endsMessageAfter(Duration.ofMinutes(15));
    }
}
