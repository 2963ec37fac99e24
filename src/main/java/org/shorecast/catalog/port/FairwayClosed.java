package org.shorecast.catalog.port;

import static org.shorecast.ais.layout.Code.code;
import static org.shorecast.ais.layout.Fixed.spare;
import static org.shorecast.ais.layout.Name.text;
import static org.shorecast.ais.layout.Quantity.unsigned;

import java.time.Duration;
import org.shorecast.ais.layout.Stamp;
import org.shorecast.ais.layout.TimeField;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Format;
import org.shorecast.catalog.type.MessageType;
import org.shorecast.catalog.type.Window;

/** Fairway closed: SN/Circ.236 FI 13, which the area notice replaced. Its times are local. */
public final class FairwayClosed {
    /** No time zone is further behind UTC, so by then the closure is over everywhere. */
    private static final Duration LAST_TIME_ZONE = Duration.ofHours(12);

    public static final MessageType TYPE = MessageType.named(
                    "fairway-closed",
                    "Fairway closed",
                    "A closure between two named places. An area notice does this better.")
            .in(Format.of(Edition.IMO236)
                    .broadcast(1, 13)
                    .fields(
                            text("reason", "Reason", 20).asSubject(),
                            text("fromPlace", "Closed from", 20),
                            text("toPlace", "Closed to", 20),
                            unsigned("radius", "Radius, in the unit below", 10)
                                    .range(0, 1000)
                                    .absent(1001),
                            code("radiusUnit", "Unit of the radius", 2)
                                    .from(0, "Metres", "Kilometres", "Nautical miles", "Cables")
                                    .byDefault(0),
                            local("fromLocal", "Closes"),
                            local("toLocal", "Opens again").endsMessageAfter(LAST_TIME_ZONE),
                            spare(4),
                            Window.SENDING_UNTIL));

    private FairwayClosed() {}

    private static Stamp local(String name, String title) {
        return Stamp.time(name, title, TimeField.DAY, TimeField.MONTH, TimeField.HOUR, TimeField.MINUTE)
                .local();
    }
}
