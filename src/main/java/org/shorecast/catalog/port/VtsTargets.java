package org.shorecast.catalog.port;

import static org.shorecast.ais.layout.Fixed.spare;
import static org.shorecast.ais.layout.Quantity.direction;
import static org.shorecast.ais.layout.Quantity.unsigned;

import java.time.Duration;
import org.shorecast.ais.layout.Layout;
import org.shorecast.ais.layout.Repeat;
import org.shorecast.ais.layout.Stamp;
import org.shorecast.ais.layout.TimeField;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Format;
import org.shorecast.catalog.type.Grid;
import org.shorecast.catalog.type.MessageType;
import org.shorecast.catalog.type.Place;

/** VTS-generated targets: FI 17, the same in every edition. */
public final class VtsTargets {
    /** A target's time is only its second, so after a minute a ship would take an old position for a new one. */
    private static final Duration FRESH = Duration.ofSeconds(50);

    private static final Layout TARGET = Layout.of(
            TargetId.ONE_OF_FOUR,
            spare(4),
            Place.position("Position", Grid.COARSE).latitudeFirst(),
            direction("courseDeg", "Course over ground").absent(360),
            Stamp.time("observedAt", "Observed at", TimeField.SECOND)
                    .observation()
                    .optional(),
            unsigned("speedKn", "Speed over ground", 8).unit("kn").range(0, 254).absent(255));

    public static final MessageType TYPE = MessageType.named(
                    "vts-targets",
                    "VTS targets",
                    "Vessels that the shore's radar sees. They are sent for under a minute.")
            .every(Duration.ofSeconds(30))
            .holdsFor(FRESH)
            .in(Format.of(Edition.IMO289)
                    .alsoIn(Edition.IMO236)
                    .alsoIn(Edition.NAV55)
                    .broadcast(1, 17)
                    .fields(Repeat.upTo(4, "targets", "Targets", TARGET)));

    private VtsTargets() {}
}
