package org.shorecast.formats.readings;

import java.util.List;
import java.util.Locale;

/** The names of the levels that water is measured from. */
public final class Datums {
    /** Chart datum, whichever that is at the site. */
    public static final String CHART = "CD";

    /** As CO-OPS spells them, and those that other agencies use. */
    public static final List<String> NAMES = List.of(
            CHART, "MLLW", "MLW", "MSL", "MTL", "MHW", "MHHW", "LAT", "STND", "NAVD", "NGVD", "IGLD", "LWD", "CRD",
            "NAP", "ODN");

    private Datums() {}

    /** Any short name will do for a local datum; NAVD88 and its like lose their year. */
    public static String parse(String text) {
        String name = text.toUpperCase(Locale.ROOT).replaceFirst("^(NAVD|NGVD|IGLD)[- ]?(88|29|85)$", "$1");
        if (!name.matches("[A-Z][A-Z0-9-]{0,15}")) {
            throw new IllegalArgumentException(
                    "must be a datum's short name, such as MLLW, LAT or STND; was \"" + text + "\"");
        }
        return name;
    }
}
