package org.shorecast.formats.shapes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.CsvTable;
import org.shorecast.formats.Decimals;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.Figure;
import org.shorecast.formats.Figure.Kind;
import org.shorecast.formats.Lengths;
import org.shorecast.formats.crs.ReferenceSystem;

/** What a feature of a GeoJSON file, a shapefile or a KML file has besides its geometry. None of them has a circle. */
final class Attributes {
    /** OBJNAM is the name of an object in an S-57 chart. */
    private static final List<String> NAMES = List.of("name", "objnam", "label", "title");

    private static final Pattern RADIUS = Pattern.compile(
            "(?:circle|safety|zone|buffer)?(?:(?<twice>diameter|diam)|radius|rad|buffer|buffdist|r(?=k?m$|nm$))(?:in)?(?<unit>[a-z]*)");
    private static final Pattern UNIT = Pattern.compile("(?:buffer)?(?:radius)?(?:units?|uom)|bufferradiustype");
    private static final Pattern OF_THE_SHAPE = Pattern.compile(
            ".*(?:radius|diameter|bearing|azimuth|sectr|sector|semimajor|semiminor).*|width.*|range.*|dist(?:ance)?(?:k?m|nm)?|(?:start|end|stop)angle");
    private static final Pattern OF_THE_SYSTEM = Pattern.compile("crs|srs|srid|epsg|(?:horizontal|geodetic)?datum");
    private static final Pattern LENGTH = Pattern.compile("([\\d.,]+)\\s*(\\D*)");

    private final Map<String, String> byName;
    private final Drawing drawing;

    /** @param byName without those that have no value */
    Attributes(Map<String, String> byName, Drawing drawing) {
        this.byName = new LinkedHashMap<>(byName);
        this.drawing = drawing;
    }

    /** A shapefile or a GeoJSON file that names no system may still have a column for it. */
    private void doubtSystem() {
        for (Map.Entry<String, String> attribute : byName.entrySet()) {
            if (OF_THE_SYSTEM.matcher(CsvTable.key(attribute.getKey())).matches()
                    && drawing.system().conversion().isEmpty()) {
                ReferenceSystem.statedIn(attribute.getKey() + " " + attribute.getValue())
                        .filter(name -> !name.matches(".*(84|4326).*"))
                        .ifPresent(
                                name -> drawing.doubt(
                                        "its attribute " + quoted(attribute.getKey())
                                                + " names a coordinate system, which was not applied; if the positions are in it, give the option crs."));
            }
        }
    }

    /** Empty if it has none. */
    String name(String id) {
        for (String wanted : NAMES) {
            Optional<String> key = find(wanted::equals);
            if (key.isPresent()) {
                // A title is often only a category, where the id is a warning's number.
                return byName.remove(key.get()) + (wanted.equals("title") ? " " + id : "");
            }
        }
        return "";
    }

    /** Makes circles of the points where there is a radius, and reports all the other attributes. */
    List<Figure> applyTo(List<Figure> figures) {
        doubtSystem();
        boolean points = figures.stream().anyMatch(figure -> figure.kind() == Kind.POINTS);
        double radiusM = points ? find(Attributes::isRadius).map(this::radiusM).orElse(0.0) : 0;
        byName.forEach((name, value) -> {
            String key = CsvTable.key(name);
            if ((isRadius(key) || OF_THE_SHAPE.matcher(key).matches()) && Decimals.parse(value) != 0) {
                drawing.doubt("its attribute " + quoted(name) + " may belong to the shape, and is not drawn.");
            } else {
                drawing.unused(name + " "
                        + StringUtils.abbreviate(StringUtils.normalizeSpace(StringUtils.left(value, 80)), 40));
            }
        });
        return figures.stream()
                .map(figure ->
                        figure.kind() == Kind.POINTS ? new Figure(Kind.POINTS, figure.points(), radiusM) : figure)
                .toList();
    }

    private static boolean isRadius(String key) {
        Matcher radius = RADIUS.matcher(key);
        return radius.matches() && (radius.group("unit").isEmpty() || Lengths.metresIn(radius.group("unit")) > 0);
    }

    private double radiusM(String name) {
        Matcher key = RADIUS.matcher(CsvTable.key(name));
        String written = quoted(name);
        Matcher length =
                LENGTH.matcher(Objects.requireNonNull(byName.remove(name)).strip());
        if (!key.matches() || !length.matches()) {
            drawing.doubt("its attribute " + written + " is no length, so it is a point.");
            return 0;
        }
        String apart = find(UNIT.asMatchPredicate()).map(byName::remove).orElse("");
        List<Double> units = Stream.of(key.group("unit"), length.group(2), apart)
                .filter(unit -> !unit.isBlank())
                .map(Lengths::metresIn)
                .distinct()
                .toList();
        double metres = Decimals.parse(length.group(1)) * (units.isEmpty() ? 1 : units.get(0));
        if (units.size() > 1 || Double.isNaN(metres) || length.group(1).matches("[1-9]\\d{0,2},\\d{3}")) {
            drawing.doubt("its attribute " + written + " has no clear value or unit, so it is a point.");
            return 0;
        }
        if (units.isEmpty() && metres > 0) {
            drawing.doubt("its radius names no unit and was read as metres.");
        }
        return key.group("twice") == null ? metres : metres / 2;
    }

    private Optional<String> find(Predicate<String> isKey) {
        return byName.keySet().stream()
                .filter(name -> isKey.test(CsvTable.key(name)))
                .findFirst();
    }

    private String quoted(String name) {
        return "\"" + StringUtils.abbreviate(name, 40) + "\" (" + StringUtils.abbreviate(byName.get(name), 40) + ")";
    }
}
