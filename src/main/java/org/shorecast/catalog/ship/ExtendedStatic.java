package org.shorecast.catalog.ship;

import static org.shorecast.ais.layout.Code.code;
import static org.shorecast.ais.layout.Code.flag;
import static org.shorecast.ais.layout.Fixed.LINKAGE_ID;
import static org.shorecast.ais.layout.Fixed.spare;
import static org.shorecast.ais.layout.Group.group;
import static org.shorecast.ais.layout.Name.text;
import static org.shorecast.ais.layout.Quantity.unsigned;

import org.shorecast.ais.layout.Code;
import org.shorecast.ais.layout.Layout;
import org.shorecast.ais.layout.Name;
import org.shorecast.ais.layout.Quantity;
import org.shorecast.catalog.Trait;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Format;
import org.shorecast.catalog.type.MessageType;

/** Extended ship static and voyage data: SN.1/Circ.289 FI 24, its 2009 draft, and SN/Circ.236 FI 15. */
public final class ExtendedStatic {
    private static final Quantity OVER_KEEL = unsigned("heightOverKeelM", "Height over keel", 11)
            .unit("m")
            .step(0.1)
            .range(1, 2046)
            .orMore()
            .absent(0);
    private static final Name LAST_PORT = text("lastPort", "Last port (UN/LOCODE)", 5);
    private static final Name PORT_AFTER_NEXT = text("portAfterNext", "Port after next (UN/LOCODE)", 5);
    private static final Name SHIP_TYPE = text("lloydsShipType", "Lloyd's STATCODE 5 ship type", 7);
    private static final Code LOADING =
            code("loading", "Loading", 2).from(1, "Laden", "Ballast").absent(0);
    private static final Quantity BUNKERS = unsigned("bunkersT", "Bunker oil in all", 14)
            .unit("t")
            .range(0, 16_381)
            .orMore()
            .absent(16_383);

    private static final Layout EQUIPMENT = Layout.of(
            status("aisClassA", "AIS class A"),
            status("trackingAid", "Automatic tracking aid"),
            status("bnwas", "Bridge watch alarm (BNWAS)"),
            status("ecdisBackup", "ECDIS back-up"),
            status("chart", "ECDIS or paper chart"),
            status("echoSounder", "Echo sounder"),
            status("plottingAid", "Electronic plotting aid"),
            status("emergencySteering", "Emergency steering"),
            status("gnss", "GNSS"),
            status("gyroCompass", "Gyro compass"),
            status("lrit", "LRIT"),
            status("magneticCompass", "Magnetic compass"),
            status("navtex", "NAVTEX"),
            status("arpa", "ARPA radar"),
            status("sBandRadar", "S-band radar"),
            status("xBandRadar", "X-band radar"),
            status("hfRadio", "HF radio"),
            status("inmarsat", "Inmarsat"),
            status("mfRadio", "MF radio"),
            status("vhfRadio", "VHF radio"),
            status("groundLog", "Speed log over ground"),
            status("waterLog", "Speed log through water"),
            status("headingDevice", "Transmitting heading device"),
            status("trackControl", "Track control"),
            status("vdr", "VDR or S-VDR"),
            spare(2));

    public static final MessageType TYPE = MessageType.named(
                    "extended-static",
                    "Extended ship data",
                    "A ship's air draught, ports, equipment, ice class and bunkers.")
            .with(Trait.FROM_SHIPS)
            .in(Format.of(Edition.IMO289)
                    .broadcast(1, 24)
                    .unverified("The air draught's step: the IALA register says 0.1 m, but its limit fits only 0.01 m.")
                    .fields(
                            LINKAGE_ID,
                            unsigned("airDraughtM", "Air draught", 13)
                                    .unit("m")
                                    .step(0.01)
                                    .range(1, 8190)
                                    .orMore()
                                    .absent(0),
                            LAST_PORT,
                            text("nextPort", "Next port (UN/LOCODE)", 5),
                            PORT_AFTER_NEXT,
                            group("equipment", "Equipment", EQUIPMENT),
                            code("iceClass", "Ice class", 4)
                                    .from(0, "None", "PC 1", "PC 2", "PC 3", "PC 4", "PC 5")
                                    .is(6, "pc-6", "PC 6, IA Super or Arc5")
                                    .is(7, "pc-7", "PC 7, IA or Arc4")
                                    .is(8, "ib", "IB or Ice3")
                                    .is(9, "ic", "IC or Ice2")
                                    .from(10, "Ice1")
                                    .absent(15),
                            unsigned("shaftPowerHp", "Shaft power", 18)
                                    .unit("hp")
                                    .range(0, 262_141)
                                    .orMore()
                                    .absent(262_143),
                            unsigned("vhfChannel", "VHF working channel", 12)
                                    .range(1, 4095)
                                    .absent(0),
                            SHIP_TYPE,
                            unsigned("grossTonnage", "Gross tonnage", 18)
                                    .range(0, 262_141)
                                    .orMore()
                                    .absent(262_143),
                            LOADING,
                            code("heavyFuelOil", "Heavy fuel oil aboard", 2)
                                    .noYes(1, 2)
                                    .absent(0),
                            code("lightFuelOil", "Light fuel oil aboard", 2)
                                    .noYes(1, 2)
                                    .absent(0),
                            code("diesel", "Diesel aboard", 2).noYes(1, 2).absent(0),
                            BUNKERS,
                            PersonsOnBoard.PERSONS,
                            spare(10)))
            .in(Format.of(Edition.IMO236).broadcast(1, 15).fields(OVER_KEEL, spare(5)))
            .in(Format.of(Edition.NAV55)
                    .broadcast(1, 24)
                    .decodedOnRequest()
                    .fields(
                            OVER_KEEL,
                            LAST_PORT,
                            PORT_AFTER_NEXT,
                            text("deficiencies", "Deficiencies", 27),
                            unsigned("vhfChannel", "VHF working channel", 7)
                                    .range(1, 99)
                                    .absent(0),
                            SHIP_TYPE,
                            LOADING,
                            flag("heavyFuelOil", "Heavy fuel oil aboard"),
                            flag("lightFuelOil", "Light fuel oil aboard"),
                            flag("diesel", "Diesel aboard"),
                            BUNKERS,
                            spare(3)));

    private ExtendedStatic() {}

    private static Code status(String name, String title) {
        return code(name, title, 2).from(1, "Working", "Not working", "No data").absent(0);
    }
}
