package org.shorecast.formats.crs;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shorecast.geo.Position;

/** The ways in which people and files name a coordinate system. */
final class SystemNames {
    private static final String EPSG = "\\b(?:EPSG|SRID)(?:/\\d|:[\\d.]*(?=:))?[\\s:=/#_-]{0,3}(?<code>\\d{4,6})\\b";
    private static final String UTM =
            "\\bUTM[\\s_:-]{0,3}(?:ZONE|Z)?[\\s_:-]{0,3}(?<zone>\\d\\d?)\\s?(?<band>NORTH|SOUTH|[C-X])?(?![A-Z\\d])";
    private static final Pattern CODE = Pattern.compile(EPSG);
    private static final Pattern ZONE = Pattern.compile(UTM);
    private static final Pattern GRID = Pattern.compile(
            "\\b(?:(?<g27700>BRITISH NATIONAL GRID|BNG|OS GRID)|(?<g28992>RD NEW|RIJKSDRIEHOEK\\w*)|(?<g2154>LAMBERT[ -]?93)"
                    + "|(?<g3006>SWEREF ?99 ?TM)|(?<g3067>(?:ETRS-)?TM35FIN)|(?<g2157>IRISH TRANSVERSE MERCATOR)"
                    + "|(?<g2193>NZTM(?:2000)?)|(?<g3857>(?:WEB|PSEUDO)[ -]MERCATOR))\\b");
    private static final List<Integer> GRID_CODES = List.of(27700, 28992, 2154, 3006, 3067, 2157, 2193, 3857);
    /** Only names that cannot be a place: "Tokyo" alone is none. */
    private static final Pattern DATUM =
            Pattern.compile("(?U)\\b(?:(?:WGS|ED|NAD|OSGB|ETRS|EUREF|AGD|GDA|NZGD|JGD|GGRS|RT|SK|СК|RGF)"
                    + "[ _-]?(?:19|20)?(?:84|72|50|27|83|36|89|66|94|20|49|00|11|87|90|42|93)|DHDN|KKJ|SWEREF ?99|PULKOVO[ _-]?(?:19)?42"
                    + "|(?:EUROPEAN|NORTH AMERICAN) (?:DATUM(?: OF)? ?)?19\\d\\d|EUROPEAN DATUM|(?:TOKYO|POTSDAM|AMERSFOORT)(?= DATUM)"
                    + "|(?<=DATUM[: ]|DATUM: )(?:TOKYO|POTSDAM|AMERSFOORT))(?![\\p{L}\\d])");

    private static final Pattern DATUM_OF_ENTRY =
            Pattern.compile(" \\+(?:datum|ellps|towgs84|nadgrids|no_defs|wktext|vunits)\\S*");

    private SystemNames() {}

    static Optional<String> find(String text) {
        String upper = capitals(text);
        Optional<String> code = first(CODE, upper).or(() -> first(GRID, upper));
        String zoneAndDatum = first(ZONE, upper).orElse("") + " "
                + first(DATUM, upper).map(name -> name + " DATUM").orElse("");
        return code.or(() -> Optional.of(zoneAndDatum.strip()).filter(found -> !found.isEmpty()));
    }

    static int endOfDatumAt(String text, int offset) {
        Matcher datum = DATUM.matcher(text).region(offset, text.length()).useTransparentBounds(true);
        return datum.lookingAt() ? datum.end() : -1;
    }

    static ReferenceSystem read(String written) {
        String upper = capitals(written.strip());
        Matcher code = CODE.matcher(upper.matches("\\d{4,6}") ? "EPSG:" + upper : upper);
        if (code.find()) {
            return ofCode(Integer.parseInt(code.group("code")), written.strip().startsWith("SRID") ? "SRID " : "EPSG:");
        }
        Matcher grid = GRID.matcher(upper);
        if (grid.find()) {
            return ofCode(
                    GRID_CODES.stream()
                            .filter(each -> grid.group("g" + each) != null)
                            .findFirst()
                            .orElseThrow(),
                    "EPSG:");
        }
        Matcher zone = ZONE.matcher(upper);
        boolean utm = zone.find();
        String rest = (utm ? zone.replaceFirst("") : upper)
                .replaceFirst("^URN:.*:(?=CRS)|^HTTP.*/(?=CRS)|^OGC:", "")
                .replaceFirst("DATUM\\W*$", "");
        GeodeticDatum datum = utm && rest.isBlank()
                ? GeodeticDatum.WGS_84
                : GeodeticDatum.named(rest)
                        .or(() -> GeodeticDatum.named(rest + "DATUM"))
                        .orElseThrow(
                                () -> ReferenceSystem.unknown(
                                        "\"" + written.strip()
                                                + "\", which is no system that Shorecast knows by name; give its EPSG code with the option crs, or else"));
        return utm ? utm(ZONE.matcher(upper), datum, rest.isBlank()) : new ReferenceSystem(datum.name(), datum, "");
    }

    /** A zone's letter is a hemisphere or a band of latitude. Only S can be either, and it is taken for the south. */
    private static ReferenceSystem utm(Matcher zone, GeodeticDatum datum, boolean assumed) {
        int number = zone.find() ? Integer.parseInt(zone.group("zone")) : 0;
        String band = Objects.toString(zone.group("band"), "");
        if (number < 1 || number > 60 || (band.isEmpty() && datum.holdsAt(new Position(-30, number * 6.0 - 183)))) {
            throw ReferenceSystem.unknown(
                    "UTM, but not in a zone from 1 to 60 with its hemisphere; give the option crs, such as \"UTM 32N\", or else");
        }
        boolean south = band.matches("S|SOUTH|[C-M]");
        return new ReferenceSystem(
                "UTM zone " + number + (south ? " south" : " north") + " on " + datum.name()
                        + (assumed ? " (no datum is named)" : ""),
                datum,
                "+proj=utm +zone=" + number + (south ? " +south" : "") + " +units=m");
    }

    static ReferenceSystem ofCode(int code, String prefix) {
        String label = prefix + code;
        Optional<GeodeticDatum> inDegrees = GeodeticDatum.ALL.stream()
                .filter(datum -> datum.code() == (code == 4979 ? 4326 : code))
                .findFirst();
        if (inDegrees.isPresent()) {
            return new ReferenceSystem(inDegrees.get().name() + " (" + label + ")", inDegrees.get(), "");
        }
        List<String> entry = entryOf(code == 900_913 || code == 102_100 ? 3857 : code);
        if (entry.isEmpty()) {
            throw ReferenceSystem.unknown(label + ", which is no system that Shorecast knows");
        }
        String name = entry.get(0) + " (" + label + ")";
        GeodeticDatum datum = GeodeticDatum.named(entry.get(0).split(" / |(?<=SWEREF99|RT90) ", 2)[0])
                .filter(unused ->
                        !entry.get(1).contains("+pm=") && !entry.get(1).contains("+axis="))
                .orElseThrow(() -> ReferenceSystem.unknown(
                        name + ", for whose datum Shorecast has no transformation of known accuracy"));
        String projection = entry.get(1).contains("+nadgrids=@null")
                ? entry.get(1)
                : DATUM_OF_ENTRY.matcher(entry.get(1)).replaceAll("");
        return new ReferenceSystem(name, datum, projection.contains("longlat") ? "" : projection);
    }

    /** Its name and its parameters, from the library's list; nothing if it is not there. The library itself drops the name. */
    private static List<String> entryOf(int code) {
        String start = "<" + code + "> ";
        InputStream list = Objects.requireNonNull(SystemNames.class.getResourceAsStream("/proj4/nad/epsg"));
        try (var lines = new BufferedReader(new InputStreamReader(list, StandardCharsets.UTF_8))) {
            String before = "";
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith(start)) {
                    return List.of(
                            before.substring(1).strip(),
                            line.substring(start.length()).replace("<>", "").strip());
                }
                before = line;
            }
            return List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String capitals(String text) {
        return text.toUpperCase(Locale.ROOT).replace('_', ' ');
    }

    private static Optional<String> first(Pattern pattern, String text) {
        Matcher found = pattern.matcher(text);
        return found.find() ? Optional.of(found.group()) : Optional.empty();
    }
}
