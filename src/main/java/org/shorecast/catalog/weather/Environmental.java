package org.shorecast.catalog.weather;

import org.shorecast.ais.layout.Repeat;
import org.shorecast.ais.layout.Variant;
import org.shorecast.catalog.Trait;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Format;
import org.shorecast.catalog.type.MessageType;
import org.shorecast.catalog.type.Window;

/** Environmental: SN.1/Circ.289 FI 26, its 2009 draft, and the US Coast Guard's 367/33. */
public final class Environmental {
    public static final MessageType TYPE = MessageType.named(
                    "environmental",
                    "Environmental",
                    "Reports from numbered sites: wind, water level, currents, air gap and more.")
            .with(Trait.MET_HYDRO)
            .holdsFor(Readings.FRESH)
            .in(format(Edition.IMO289)
                    .broadcast(1, 26)
                    .unverified("No recorded message was found; special codes rest on secondary sources. The weather "
                            + "report has no code for unknown precipitation, so `other` is sent."))
            .in(format(Edition.NAV55).broadcast(1, 26).decodedOnRequest())
            .in(
                    format(Edition.USCG)
                            .broadcast(367, 33)
                            .unverified(
                                    "The specification was not seen. Widths agree with recorded traffic; ranges and special "
                                            + "codes are those of the 2011 forerunner. Unknown precipitation has to go as `none`."));

    private Environmental() {}

    private static Format format(Edition edition) {
        Variant reports = new SensorReports(edition).all();
        return Format.of(edition)
                .fields(Repeat.upTo(8, "reports", "Reports", reports), Window.SENDING_UNTIL)
                .arrangedBy(ReportGroups::of);
    }
}
