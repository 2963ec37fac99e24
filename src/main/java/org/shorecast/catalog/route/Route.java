package org.shorecast.catalog.route;

import static org.shorecast.ais.layout.Code.code;
import static org.shorecast.ais.layout.Fixed.LINKAGE_ID;

import org.shorecast.ais.BitWriter;
import org.shorecast.ais.layout.Code;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Format;
import org.shorecast.catalog.type.MessageType;
import org.shorecast.catalog.type.Window;

/** Route information: SN.1/Circ.289 FI 27 and 28. */
public final class Route {
    private static final int AUTHORITY = 1;
    private static final int CANCEL = 31;

    private static final Code SENDER =
            code("sender", "Sender", 3).from(0, "Ship", "Authority").byDefault(AUTHORITY);
    private static final Code ROUTE_TYPE = code("routeType", "Route type", 5)
            .from(1, "Mandatory", "Recommended", "Alternative", "Recommended through ice")
            .is(5, "ship-plan", "Ship's route plan")
            .absent(0)
            .required()
            .cancelledBy(CANCEL)
            .asSubject();

    public static final MessageType TYPE = MessageType.named(
                    "route", "Route", "Waypoints of a mandatory, recommended or alternative route.")
            .in(Format.of(Edition.IMO289)
                    .alsoIn(Edition.NAV55)
                    .broadcast(1, 27)
                    .addressed(1, 28)
                    .fields(LINKAGE_ID, SENDER, ROUTE_TYPE, Window.ON_AIR)
                    .then(new Waypoints()));

    private Route() {}

    /** Writes the fixed fields of a cancellation. */
    static BitWriter cancelled(BitWriter out) {
        LINKAGE_ID.write(out);
        SENDER.write(AUTHORITY, out);
        ROUTE_TYPE.write(CANCEL, out);
        return Window.cancelled(out);
    }
}
