package org.shorecast.catalog.notice;

import static org.shorecast.ais.layout.Fixed.LINKAGE_ID;
import static org.shorecast.ais.layout.Fixed.spare;
import static org.shorecast.ais.layout.Quantity.unsigned;

import java.util.function.Function;
import org.shorecast.ais.layout.Code;
import org.shorecast.ais.layout.Layout;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Format;
import org.shorecast.catalog.type.MessageType;
import org.shorecast.catalog.type.Window;

/** Area notice: SN.1/Circ.289 FI 22 and 23, its 2009 draft, and the US Coast Guard's geographic notice. */
public final class AreaNotice {
    public static final MessageType TYPE = MessageType.named(
                    "area-notice", "Area notice", "A caution, restriction or instruction, drawn on the ship's chart.")
            .in(format(Edition.IMO289, SubAreas.ADOPTED, AreaNotice::header)
                    .broadcast(1, 22)
                    .addressed(1, 23))
            .in(format(Edition.NAV55, SubAreas.DRAFT, AreaNotice::header)
                    .broadcast(1, 22)
                    .addressed(1, 23))
            .in(format(Edition.USCG, SubAreas.USCG, AreaNotice::versionedHeader)
                    .broadcast(367, 22)
                    .unverified("The specification was not seen. Widths agree with recorded traffic of version 1; "
                            + "the notice codes are those of the 2011 forerunner."))
            .in(format(Edition.USCG2011, SubAreas.USCG2011, AreaNotice::header)
                    .broadcast(366, 22)
                    .addressed(366, 23));

    private AreaNotice() {}

    private static Layout header(Code notice) {
        return Layout.of(LINKAGE_ID, notice, Window.ON_AIR);
    }

    private static Layout versionedHeader(Code notice) {
        return Layout.of(unsigned("version", "Version of the layout", 6).byDefault(1), header(notice), spare(3));
    }

    private static Format format(Edition edition, SubAreas subAreas, Function<Code, Layout> header) {
        Code notice = NoticeCodes.of(edition);
        return Format.of(edition).fields(header.apply(notice)).then(new Areas(notice, subAreas));
    }
}
