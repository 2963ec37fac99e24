package org.shorecast.catalog.text;

import static org.shorecast.ais.layout.Code.flag;
import static org.shorecast.ais.layout.Fixed.LINKAGE_ID;
import static org.shorecast.ais.layout.Quantity.unsigned;

import org.shorecast.ais.Carrier;
import org.shorecast.catalog.Trait;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Format;
import org.shorecast.catalog.type.LinkedText;
import org.shorecast.catalog.type.MessageType;
import org.shorecast.catalog.type.Window;

/** The three messages of free text. */
public final class Texts {
    /** SN.1/Circ.289. */
    public static final MessageType DESCRIPTION = MessageType.named(
                    "text", "Text description", "Free text, alone or linked to a notice, a route or another message.")
            .with(Trait.TEXT)
            .in(Format.of(Edition.IMO289)
                    .alsoIn(Edition.NAV55)
                    .broadcast(1, LinkedText.BROADCAST_FI)
                    .addressed(1, LinkedText.ADDRESSED_FI)
                    .fields(LINKAGE_ID, Window.SENDING_FROM)
                    .then(FreeText.LINKABLE));

    /** M.1371-5 Annex 8, Messages 12 and 14. */
    public static final MessageType SAFETY = MessageType.named(
                    "safety-text", "Safety text", "A safety-related text, which every AIS display shows.")
            .with(Trait.TEXT)
            .in(Format.of(Edition.IMO289)
                    .carriedBy(Carrier.BROADCAST_SAFETY)
                    .carriedBy(Carrier.ADDRESSED_SAFETY)
                    .fields(Window.SENDING_FROM)
                    .then(FreeText.ALONE));

    /** M.1371-5 Annex 5 §5.1. */
    public static final MessageType ITU = MessageType.named(
                    "itu-text", "Text telegram", "The ITU's own free text, which has no linkage ID.")
            .with(Trait.TEXT)
            .in(Format.of(Edition.IMO289)
                    .broadcast(1, 0)
                    .addressed(1, 0)
                    .fields(
                            flag("acknowledge", "Acknowledgement wanted (addressed only)"),
                            unsigned("sequence", "Text sequence number", 11)
                                    .range(1, 2047)
                                    .absent(0),
                            Window.SENDING_FROM)
                    .then(FreeText.TELEGRAM));

    private Texts() {}
}
