package org.shorecast.catalog.ship;

import static org.shorecast.ais.layout.Code.code;
import static org.shorecast.ais.layout.Fixed.spare;
import static org.shorecast.ais.layout.Name.text;
import static org.shorecast.ais.layout.Quantity.unsigned;

import org.shorecast.ais.layout.Code;
import org.shorecast.ais.layout.Quantity;
import org.shorecast.ais.layout.Repeat;
import org.shorecast.ais.layout.Stamp;
import org.shorecast.ais.layout.Variant;
import org.shorecast.catalog.Trait;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Format;
import org.shorecast.catalog.type.MessageType;

/** Dangerous cargo indication: SN.1/Circ.289 FI 25, its 2009 draft, and SN/Circ.236 FI 12. */
public final class DangerousCargo {
    private static final Code UNIT = code("unit", "Unit", 2)
            .from(1, "Kilograms", "Tonnes", "Thousand tonnes")
            .absent(0);
    private static final Quantity AMOUNT =
            unsigned("amount", "Total amount, in that unit", 10).range(1, 1023).absent(0);
    private static final Quantity UN_NUMBER =
            unsigned("unNumber", "UN number", 13).range(1, 3363).absent(0);
    private static final Quantity IMDG_CLASS = unsigned("imdgClass", "IMDG class and division", 7)
            .range(10, 99)
            .absent(0)
            .note("41 is class 4, division 1.");

    public static final MessageType TYPE = MessageType.named(
                    "dangerous-cargo", "Dangerous cargo", "The dangerous goods that a ship carries.")
            .with(Trait.FROM_SHIPS)
            .in(Format.of(Edition.IMO289)
                    .addressed(1, 25)
                    .fields(UNIT, AMOUNT, cargoes(regimes().form(6, "regional", "Regional"))))
            .in(Format.of(Edition.IMO236)
                    .addressed(1, 12)
                    .fields(
                            text("lastPort", "Last port (UN/LOCODE)", 5),
                            Stamp.monthToMinute("departedAt", "Departed"),
                            text("nextPort", "Next port (UN/LOCODE)", 5),
                            Stamp.monthToMinute("eta", "ETA"),
                            text("mainGood", "Main dangerous good", 20),
                            text("imdCategory", "IMD category", 4),
                            UN_NUMBER,
                            AMOUNT,
                            UNIT,
                            spare(3)))
            .in(Format.of(Edition.NAV55).addressed(1, 25).decodedOnRequest().fields(AMOUNT, UNIT, cargoes(regimes())));

    private DangerousCargo() {}

    private static Repeat cargoes(Variant regimes) {
        return Repeat.upTo(28, "cargoes", "Cargoes", regimes);
    }

    private static Variant regimes() {
        Code group = code("group", "Group", 3).from(1, "A", "B", "C", "MHB").absent(0);
        Code oil = code("oil", "Oil", 4)
                .from(1, "Asphalt solutions", "Oils", "Distillates", "Gas oil", "Gasoline blending stocks")
                .from(6, "Gasoline", "Jet fuels", "Naphtha")
                .absent(0);
        Code category =
                code("category", "Category", 3).from(1, "X", "Y", "Z", "Other").absent(0);
        return new Variant("regime", "Carried under", 4, 13)
                .form(1, "imdg", "IMDG Code, packaged", IMDG_CLASS)
                .form(2, "igc", "IGC Code, gas", UN_NUMBER)
                .form(3, "imsbc", "BC or IMSBC Code, solid bulk", group, IMDG_CLASS)
                .form(4, "marpol-1", "MARPOL Annex I, oil", oil)
                .form(5, "marpol-2", "MARPOL Annex II, IBC Code", category);
    }
}
