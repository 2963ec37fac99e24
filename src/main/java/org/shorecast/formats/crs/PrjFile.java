package org.shorecast.formats.crs;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A shapefile's .prj: a coordinate system as well-known text, in the spelling of ESRI or of the OGC. */
final class PrjFile {
    private static final int LONGEST = 10_000;
    private static final Pattern START =
            Pattern.compile("\\s*+(PROJCS|GEOGCS|COMPD_CS|PROJCRS|GEOGCRS)\\s*+\\[\\s*+\"([^\"]*+)\"");
    private static final Pattern OWN_CODE =
            Pattern.compile("(?:AUTHORITY|ID)\\[\"EPSG\",\\s*\"?(\\d{4,6})\"?]\\s*]\\s*$");
    private static final Pattern PART = Pattern.compile(
            "\\b(DATUM|PRIMEM|PROJECTION|PARAMETER|UNIT)\\s*+\\[\\s*+\"([^\"]*+)\"\\s*+(?:,\\s*+([-+.\\deE]++))?");
    private static final Map<String, String> PROJECTIONS = Map.of(
            "transverse_mercator", "+proj=etmerc",
            "gauss_kruger", "+proj=etmerc",
            "lambert_conformal_conic", "+proj=lcc",
            "lambert_conformal_conic_2sp", "+proj=lcc",
            "double_stereographic", "+proj=sterea",
            "oblique_stereographic", "+proj=sterea",
            "lambert_azimuthal_equal_area", "+proj=laea",
            "mercator_auxiliary_sphere", "+proj=merc +a=6378137 +b=6378137 +nadgrids=@null");
    private static final Map<String, String> PARAMETERS = Map.of(
            "false_easting", "x_0",
            "false_northing", "y_0",
            "central_meridian", "lon_0",
            "longitude_of_center", "lon_0",
            "latitude_of_origin", "lat_0",
            "latitude_of_center", "lat_0",
            "scale_factor", "k_0",
            "standard_parallel_1", "lat_1",
            "standard_parallel_2", "lat_2");

    private final String name;
    private final Map<String, Double> parameters = new TreeMap<>();
    private String datum = "";
    private String projection = "";
    private double unit = 1;

    private PrjFile(String name) {
        this.name = name.replace('_', ' ');
    }

    static boolean isOne(String text) {
        return START.matcher(text).lookingAt();
    }

    static ReferenceSystem read(String text) {
        Matcher start = START.matcher(text);
        if (!start.lookingAt() || text.length() > LONGEST) {
            throw ReferenceSystem.unknown("a system whose description cannot be read");
        }
        Matcher code = OWN_CODE.matcher(text);
        if (code.find()) {
            return SystemNames.ofCode(Integer.parseInt(code.group(1)), "EPSG:");
        }
        var file = new PrjFile(start.group(2));
        if (!start.group(1).endsWith("CS") || start.group(1).startsWith("COMPD")) {
            throw file.unknown("whose description cannot be read");
        }
        PART.matcher(text).results().forEach(part -> file.take(part.group(1), part.group(2), part.group(3)));
        return file.system(start.group(1).equals("PROJCS"));
    }

    private void take(String part, String title, @Nullable String number) {
        double value = number == null ? Double.NaN : Double.parseDouble(number);
        String key = title.toLowerCase(Locale.ROOT);
        switch (part) {
            case "DATUM" -> datum = title;
            case "PROJECTION" -> projection = key;
            case "UNIT" -> unit = value;
            case "PARAMETER" -> {
                if (PARAMETERS.containsKey(key)) {
                    parameters.put(PARAMETERS.get(key), value);
                } else if (value != 0) {
                    throw unknown("which has the unknown parameter " + title);
                }
            }
            default -> {
                if (value != 0) {
                    throw unknown("whose longitudes do not count from Greenwich");
                }
            }
        }
    }

    private ReferenceSystem system(boolean projected) {
        GeodeticDatum known = GeodeticDatum.named(datum)
                .orElseThrow(() ->
                        unknown("for whose datum " + datum + " Shorecast has no transformation of known accuracy"));
        if (!projected) {
            if (Math.abs(unit - Math.toRadians(1)) > 1e-9) {
                throw unknown("whose angles are not degrees");
            }
            return new ReferenceSystem(known.name(), known, "");
        }
        String method = PROJECTIONS.get(projection);
        if (method == null
                || !(unit > 0)
                || (projection.startsWith("mercator") && parameters.getOrDefault("lat_1", 0.0) != 0)) {
            throw unknown("whose projection " + projection + " cannot be converted");
        }
        var text = new StringBuilder(method + " +to_meter=" + unit);
        // The false origin is in the system's own unit; PROJ takes it in metres.
        parameters.forEach((key, value) -> text.append(" +" + key + "="
                + BigDecimal.valueOf(key.matches("[xy]_0") ? value * unit : value)
                        .toPlainString()));
        return new ReferenceSystem(name, known, text.toString());
    }

    private IllegalArgumentException unknown(String why) {
        return ReferenceSystem.unknown(StringUtils.abbreviate(name, 60) + ", " + why);
    }
}
