package org.shorecast.catalog.route;

import static org.shorecast.ais.layout.Quantity.unsigned;

import org.shorecast.ais.layout.Quantity;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Format;
import org.shorecast.catalog.type.Grid;
import org.shorecast.catalog.type.MessageType;
import org.shorecast.catalog.type.Place;

/** Tidal window: SN.1/Circ.289 FI 32, and SN/Circ.236 FI 14 before it. */
public final class TidalWindow {
    private static final Place POSITION = Place.position("Position", Grid.COARSE);
    private static final Quantity SPEED = speed(8).range(0, 250).orMore().absent(255);

    public static final MessageType TYPE = MessageType.named(
                    "tidal-window", "Tidal window", "When the tide lets one ship pass up to three places.")
            .in(Format.of(Edition.IMO289)
                    .addressed(1, 32)
                    .unverified("The circular prints the second window without its end. This is the repaired form, "
                            + "with three whole windows; which form ships accept is unknown.")
                    .then(new TidalPoints(POSITION, SPEED, TidalPoints.Form.REPAIRED)))
            .in(Format.of(Edition.IMO289_PRINTED)
                    .addressed(1, 32)
                    .unverified("The 350 bits as printed. Which form ships accept is unknown.")
                    .then(new TidalPoints(POSITION, SPEED, TidalPoints.Form.PRINTED)))
            .in(Format.of(Edition.IMO236)
                    .alsoIn(Edition.NAV55)
                    .addressed(1, 14)
                    .then(new TidalPoints(
                            Place.position("Position", Grid.FINE).latitudeFirst(),
                            speed(7).range(0, 126).absent(127),
                            TidalPoints.Form.WHOLE)));

    private TidalWindow() {}

    private static Quantity speed(int bits) {
        return unsigned("currentSpeedKn", "Current speed", bits).unit("kn").step(0.1);
    }
}
