package org.shorecast.formats.crs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shorecast.geo.Position;

/**
 * A datum and the one transformation by which it is brought to WGS-84. The figures are those of the EPSG dataset; rotations
 * are given as for the position vector.
 *
 * @param spellings of its name in capitals, without spaces or marks, as texts, EPSG and ESRI write it
 * @param code of its geographic system
 * @param parameters as PROJ takes them; empty for a datum that is taken as WGS-84
 * @param extent where the transformation holds: south, north, west, east
 */
record GeodeticDatum(
        String name,
        Pattern spellings,
        int code,
        String parameters,
        String transformation,
        int accuracyM,
        List<Integer> extent) {
    private static final List<Integer> WORLD = List.of(-90, 90, -180, 180);
    /** The extents are those of the land. Charts on a datum reach some way out to sea. */
    private static final int OFFSHORE_DEG = 5;

    static final GeodeticDatum WGS_84 = modern("WGS-84", "WGS(19)?84|WORLDGEODETICSYSTEM(19)?84|CRS8[34]H?", 4326, 0);

    static final List<GeodeticDatum> ALL = List.of(
            WGS_84,
            modern("ETRS89", "ETRS(19)?89|EUREF(89|FIN)|EUROPEANTERRESTRIALREFERENCESYSTEM1989", 4258, 1),
            modern("NAD83", "(NAD(19)?83|NORTHAMERICAN(DATUM)?(OF)?1983)(HARN|CSRS|NSRS2007|2011)?", 4269, 4),
            modern("SWEREF99", "SWEREF99", 4619, 1),
            modern("RGF93", "RGF(19)?93(V1)?|RESEAUGEODESIQUEFRANCAIS1993(V1)?", 4171, 1),
            modern("IRENET95", "IRENET95", 4173, 1),
            modern("GDA94", "GDA(19)?94|GEOCENTRICDATUMOFAUSTRALIA1994", 4283, 3),
            modern("GDA2020", "GDA2020|GEOCENTRICDATUMOFAUSTRALIA2020", 7844, 3),
            modern("NZGD2000", "NZGD2000|NEWZEALANDGEODETICDATUM2000", 4167, 1),
            modern("JGD2000", "JGD2000", 4612, 1),
            modern("JGD2011", "JGD2011", 6668, 1),
            modern("SIRGAS 2000", "SIRGAS2000", 4674, 1),
            old(
                    "ED50",
                    "ED(19)?50|EUROPEAN(DATUM)?(19)?50|EUROPEANDATUM",
                    4230,
                    "intl -87,-98,-121",
                    "(1), EPSG:1133",
                    10,
                    34,
                    72,
                    -10,
                    32),
            old(
                    "OSGB36",
                    "OSGB(19)?36|ORDNANCESURVEYOFGREATBRITAIN1936",
                    4277,
                    "airy 446.448,-125.157,542.06,0.15,0.247,0.842,-20.489",
                    "(6), EPSG:1314",
                    2,
                    49,
                    61,
                    -9,
                    2),
            old(
                    "NAD27",
                    "NAD(19)?27|NORTHAMERICAN(DATUM)?(OF)?1927",
                    4267,
                    "clrk66 -8,160,176",
                    "(4), EPSG:1173",
                    10,
                    24,
                    50,
                    -125,
                    -66),
            old(
                    "DHDN",
                    "DHDN|DEUTSCHESHAUPTDREIECKSNETZ|POTSDAM",
                    4314,
                    "bessel 598.1,73.7,418.2,0.202,0.045,-2.455,6.7",
                    "(2), EPSG:1777",
                    3,
                    47,
                    56,
                    5,
                    14),
            old(
                    "Amersfoort",
                    "AMERSFOORT",
                    4289,
                    "bessel 565.2369,50.0087,465.658,-0.406857,0.350733,-1.87035,4.0812",
                    "(3), EPSG:15934",
                    1,
                    50,
                    54,
                    3,
                    8),
            old(
                    "BD72",
                    "BD72|(RESEAUNATIONAL)?BELGE1972",
                    4313,
                    "intl -106.8686,52.2978,-103.7239,0.3366,-0.457,1.8422,-1.2747",
                    "(3), EPSG:15929",
                    1,
                    49,
                    52,
                    2,
                    7),
            old(
                    "TM75",
                    "TM75|GEODETICDATUMOF1965",
                    4300,
                    "mod_airy 482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15",
                    "(2), EPSG:1954",
                    1,
                    51,
                    56,
                    -11,
                    -5),
            old(
                    "TM65",
                    "TM65",
                    4299,
                    "mod_airy 482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15",
                    "(2), EPSG:1641",
                    1,
                    51,
                    56,
                    -11,
                    -5),
            old(
                    "RT90",
                    "RT(19)?90|RIKETSKOORDINATSYSTEM1990",
                    4124,
                    "bessel 414.1,41.3,603.1,-0.855,2.141,-7.023,0",
                    "(2), EPSG:1896",
                    1,
                    54,
                    70,
                    10,
                    25),
            old(
                    "KKJ",
                    "KKJ|KARTASTOKOORDINAATTIJARJESTELMA1966",
                    4123,
                    "intl -96.062,-82.428,-121.753,4.801,0.345,-1.376,1.496",
                    "(2), EPSG:10099",
                    1,
                    59,
                    71,
                    19,
                    32),
            old(
                    "Monte Mario",
                    "MONTEMARIO",
                    4265,
                    "intl -104.1,-49.1,-9.9,0.971,-2.917,0.714,-11.68",
                    "(4), EPSG:1660",
                    4,
                    37,
                    48,
                    6,
                    19),
            old(
                    "GGRS87",
                    "GGRS(19)?87|GREEKGEODETICREFERENCESYSTEM1987",
                    4121,
                    "GRS80 -199.87,74.79,246.62",
                    "(1), EPSG:1272",
                    1,
                    34,
                    42,
                    19,
                    29),
            old(
                    "Pulkovo 1942",
                    "PULKOVO(19)?42|SK42|СК42",
                    4284,
                    "krass 23.92,-141.27,-80.9,0,0.35,0.82,-0.12",
                    "(17), EPSG:1267",
                    4,
                    41,
                    82,
                    19,
                    180),
            old("Tokyo", "TOKYO", 4301, "bessel -146.414,507.337,680.507", "(108), EPSG:15484", 9, 20, 46, 122, 155),
            old(
                    "AGD66",
                    "AGD(19)?66|AUSTRALIAN(GEODETICDATUM)?1966",
                    4202,
                    "aust_SA -133,-48,148",
                    "(1), EPSG:1108",
                    6,
                    -44,
                    -9,
                    112,
                    154),
            old(
                    "NZGD49",
                    "NZGD(19)?49|NEWZEALAND(GEODETICDATUM)?1949",
                    4272,
                    "intl 59.47,-5.04,187.44,0.47,-0.1,1.024,-4.5993",
                    "(2), EPSG:1564",
                    4,
                    -48,
                    -33,
                    165,
                    180),
            old(
                    "WGS 72",
                    "WGS(19)?72",
                    4322,
                    "WGS72 0,0,4.5,0,0,0.554,0.2263",
                    "(1), EPSG:1237",
                    2,
                    -90,
                    90,
                    -180,
                    180));

    private static GeodeticDatum modern(String name, String spellings, int code, int accuracyM) {
        return new GeodeticDatum(name, Pattern.compile(spellings), code, "", "", accuracyM, WORLD);
    }

    private static GeodeticDatum old(
            String name, String spellings, int code, String shift, String version, int accuracyM, Integer... extent) {
        return new GeodeticDatum(
                name,
                Pattern.compile(spellings),
                code,
                "+ellps=" + shift.replace(" ", " +towgs84="),
                name + " to WGS 84 " + version,
                accuracyM,
                List.of(extent));
    }

    static Optional<GeodeticDatum> named(String written) {
        String key =
                written.toUpperCase(Locale.ROOT).replaceFirst("^(D|GCS)_", "").replaceAll("[^\\p{L}\\d]", "");
        return ALL.stream()
                .filter(datum -> datum.spellings.matcher(key).matches())
                .findFirst();
    }

    boolean isShifted() {
        return !parameters.isEmpty();
    }

    boolean holdsAt(Position position) {
        return position.lat() >= extent.get(0) - OFFSHORE_DEG
                && position.lat() <= extent.get(1) + OFFSHORE_DEG
                && position.lon() >= extent.get(2) - 2 * OFFSHORE_DEG
                && position.lon() <= extent.get(3) + 2 * OFFSHORE_DEG;
    }
}
