package org.shorecast.catalog.seaway;

import static org.shorecast.ais.layout.Code.code;
import static org.shorecast.ais.layout.Fixed.spare;
import static org.shorecast.ais.layout.Quantity.unsigned;

import java.time.Duration;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.layout.Layout;
import org.shorecast.ais.layout.Name;
import org.shorecast.ais.layout.Repeat;
import org.shorecast.ais.layout.Stamp;
import org.shorecast.catalog.type.Grid;
import org.shorecast.catalog.type.MessageType;
import org.shorecast.catalog.type.Place;
import org.shorecast.catalog.type.Window;

/** FI 2, the locks' schedules, and FI 32, the version of the Seaway's layouts. */
public final class SeawayLocks {
    private static final Duration QUARTER_HOUR = Duration.ofMinutes(15);
    private static final Stamp AS_OF =
            Stamp.monthToMinute("observedAt", "As of").observation();

    public static final MessageType LOCKAGE_ORDER = MessageType.named(
                    "seaway-lockage-order", "Seaway lockage order", "The ships that are next at one lock.")
            .every(QUARTER_HOUR)
            .holdsFor(Duration.ofMinutes(30))
            .in(Seaway.format(
                            Carrier.BROADCAST_BINARY,
                            2,
                            1,
                            AS_OF,
                            lock("lockId", "Lock ID").required().asSubject(),
                            Place.position("Position of the lock", Grid.COARSE).optional(),
                            spare(9),
                            Repeat.upTo(
                                    6,
                                    "vessels",
                                    "Vessels, in order",
                                    Layout.of(
                                            Seaway.name("name", "Vessel name", 15)
                                                    .required(),
                                            code("direction", "Direction", 1).from(0, "Downbound", "Upbound"),
                                            Stamp.monthToMinute("eta", "ETA"),
                                            spare(9))))
                    .unverified(Seaway.NOT_RECORDED));

    public static final MessageType LOCK_TIMES = MessageType.named(
                    "seaway-lock-times", "Seaway lock times", "When one ship is expected at its next two locks.")
            .holdsFor(Duration.ofHours(1))
            .in(Seaway.format(
                    Carrier.ADDRESSED_BINARY,
                    2,
                    2,
                    AS_OF,
                    Seaway.name("vesselName", "Vessel name", 15).asSubject(),
                    lock("lastLocation", "Last location"),
                    Stamp.monthToMinute("arrivedAt", "Arrived there"),
                    lock("firstLock", "First lock"),
                    Stamp.monthToMinute("firstEta", "ETA at the first lock"),
                    lock("secondLock", "Second lock"),
                    Stamp.monthToMinute("secondEta", "ETA at the second lock"),
                    lock("delayedLock", "First lock with a delay"),
                    spare(4)));

    public static final MessageType VERSION = MessageType.named(
                    "seaway-version", "Seaway version", "Which revision of the Seaway's layouts is on the air.")
            .every(QUARTER_HOUR)
            .in(Seaway.format(
                    Carrier.BROADCAST_BINARY,
                    32,
                    1,
                    unsigned("major", "Major version", 8).byDefault(4),
                    unsigned("minor", "Minor version", 8).byDefault(0),
                    spare(8),
                    Window.SENDING_UNTIL));

    private SeawayLocks() {}

    private static Name lock(String name, String title) {
        return Seaway.name(name, title, 7);
    }
}
