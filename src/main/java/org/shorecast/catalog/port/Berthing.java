package org.shorecast.catalog.port;

import static org.shorecast.ais.layout.Code.code;
import static org.shorecast.ais.layout.Fixed.LINKAGE_ID;
import static org.shorecast.ais.layout.Fixed.spare;
import static org.shorecast.ais.layout.Group.group;
import static org.shorecast.ais.layout.Name.text;
import static org.shorecast.ais.layout.Quantity.unsigned;

import java.time.Duration;
import org.shorecast.ais.layout.Code;
import org.shorecast.ais.layout.Layout;
import org.shorecast.ais.layout.Stamp;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Format;
import org.shorecast.catalog.type.Grid;
import org.shorecast.catalog.type.MessageType;
import org.shorecast.catalog.type.Place;
import org.shorecast.catalog.type.Window;

/** Berthing data: SN.1/Circ.289 FI 20, and its 2009 draft. From shore it is an assignment, from a ship a request. */
public final class Berthing {
    private static final Layout BERTH = Layout.of(
            text("berth", "Berth", 20).asSubject(),
            Place.position("Centre of the berth", Grid.COARSE).optional(),
            Window.SENDING_UNTIL);

    private static final Layout SERVICES = Layout.of(
            service("agent", "Agent"),
            service("fuel", "Fuel"),
            service("chandler", "Chandler"),
            service("stevedore", "Stevedore"),
            service("electricity", "Electricity"),
            service("drinkingWater", "Drinking water"),
            service("customs", "Customs"),
            service("cartage", "Cartage"),
            service("cranes", "Cranes"),
            service("lifts", "Lifts"),
            service("medical", "Medical facilities"),
            service("navigationRepair", "Navigation repair"),
            service("provisions", "Provisions"),
            service("shipRepair", "Ship repair"),
            service("surveyor", "Surveyor"),
            service("steam", "Steam"),
            service("tugs", "Tugs"),
            service("solidWaste", "Solid waste disposal"),
            service("liquidWaste", "Liquid waste disposal"),
            service("hazardousWaste", "Hazardous waste disposal"),
            service("ballastExchange", "Ballast exchange"),
            service("additional", "Additional services"),
            service("regional1", "Regional service 1"),
            service("regional2", "Regional service 2"),
            spare(4));

    public static final MessageType TYPE = MessageType.named(
                    "berthing", "Berthing data", "The berth given to one ship, and its services.")
            .holdsFor(Duration.ofHours(6))
            .in(Format.of(Edition.IMO289)
                    .addressed(1, 20)
                    .fields(
                            LINKAGE_ID,
                            unsigned("berthLengthM", "Berth length", 9)
                                    .unit("m")
                                    .range(1, 510)
                                    .orMore()
                                    .absent(0),
                            unsigned("waterDepthM", "Water depth", 8)
                                    .unit("m")
                                    .step(0.1)
                                    .range(1, 254)
                                    .orMore()
                                    .absent(0),
                            code("mooring", "Mooring", 3)
                                    .from(1, "Port side to", "Starboard side to", "Mediterranean", "Buoy", "Anchorage")
                                    .absent(0),
                            Stamp.monthToMinute("berthAt", "Berthing time").endsMessageAfter(Duration.ofHours(1)),
                            group("services", "Services", SERVICES).announced(),
                            BERTH))
            .in(Format.of(Edition.NAV55).addressed(1, 20).decodedOnRequest().fields(LINKAGE_ID, BERTH, spare(93)));

    private Berthing() {}

    /** Code 0 is "not available, or not requested". */
    private static Code service(String name, String title) {
        return code(name, title, 2).from(1, "Available", "Unknown").absent(0);
    }
}
