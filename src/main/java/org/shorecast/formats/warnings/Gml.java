package org.shorecast.formats.warnings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.Decimals;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.Figure;
import org.shorecast.formats.Figure.Kind;
import org.shorecast.formats.ImportOptions.Axes;
import org.shorecast.formats.Lengths;
import org.shorecast.formats.XmlElement;
import org.shorecast.geo.Position;
import org.shorecast.input.Refusal;

/** The geometries of one part of an S-124 warning. */
final class Gml {
    private static final Set<String> CONTAINERS = Set.of(
            "geometry",
            "pointproperty",
            "multipointproperty",
            "multipoint",
            "pointmember",
            "pointmembers",
            "curveproperty",
            "curve",
            "compositecurve",
            "curvemember",
            "segments",
            "surfaceproperty",
            "surface",
            "patches",
            "polygonpatch",
            "polygon",
            "ring");

    final List<Figure> figures = new ArrayList<>();
    /** True if a system is named for it. */
    boolean stated;

    private final Drawing drawing;
    private final boolean lonFirst;
    private final FieldWarning warning;

    Gml(List<XmlElement> geometries, FieldWarning warning, Drawing drawing) {
        this.drawing = drawing;
        this.warning = warning;
        // Beyond 90 degrees, a first number can only be a longitude.
        boolean beyond = geometries.stream()
                .flatMap(geometry -> Stream.concat(geometry.all("pos").stream(), geometry.all("poslist").stream()))
                .map(Gml::numbers)
                .anyMatch(numbers -> IntStream.range(0, numbers.length / 2)
                        .anyMatch(i -> Math.abs(numbers[2 * i]) > 90 && Math.abs(numbers[2 * i]) <= 180));
        this.lonFirst =
                drawing.options().axes() == null ? beyond : drawing.options().axes() == Axes.LON_LAT;
        if (beyond && drawing.options().axes() == null) {
            warning.doubt("its geometry has first numbers beyond 90 degrees, so it was read longitude first");
        }
        geometries.forEach(geometry -> read(geometry, Kind.LINE));
    }

    boolean isLongitudeFirst() {
        return lonFirst;
    }

    private void read(XmlElement element, Kind within) {
        if (!element.attribute("srsName").isEmpty()) {
            stated = true;
            drawing.stated(StringUtils.left(element.attribute("srsName"), 200), () -> "line " + element.line());
        }
        switch (element.name()) {
            case "point" -> add(new Figure(Kind.POINTS, positions(element)));
            case "linearring" -> add(new Figure(Kind.OUTLINE, positions(element)));
            case "linestring", "linestringsegment", "s100_loxodrome" -> add(new Figure(within, positions(element)));
            case "s100_circlebycenterpoint", "circlebycenterpoint" ->
                add(new Figure(Kind.POINTS, positions(element), radiusM(element)));
            case "exterior" -> exterior(element);
            case "interior" -> warning.doubt(StringUtils.chop(Drawing.HOLE_FILLED));
            default -> container(element, within);
        }
    }

    private void container(XmlElement element, Kind within) {
        if (!CONTAINERS.contains(element.name())
                || (element.children().isEmpty() && !element.attribute("href").isEmpty())) {
            throw new Refusal(
                    "",
                    "line " + element.line() + ": the geometry <" + element.name()
                            + "> is of a kind that is not read, or is kept elsewhere");
        }
        element.children().forEach(child -> read(child, within));
    }

    /** A ring may be made of several curves. */
    private void exterior(XmlElement element) {
        int first = figures.size();
        element.children().forEach(child -> read(child, Kind.OUTLINE));
        List<Figure> curves = figures.subList(first, figures.size());
        if (curves.size() > 1) {
            if (curves.stream().anyMatch(curve -> curve.kind() != Kind.OUTLINE)) {
                throw new Refusal("", "line " + element.line() + ": a ring has a circle among other curves");
            }
            var ring = new Figure(
                    Kind.OUTLINE,
                    curves.stream().flatMap(curve -> curve.points().stream()).toList());
            curves.clear();
            figures.add(ring);
        }
        curves = figures.subList(first, figures.size());
        if (curves.stream()
                .anyMatch(ring -> ring.kind() == Kind.OUTLINE
                        && !ring.points()
                                .get(0)
                                .equals(ring.points().get(ring.points().size() - 1)))) {
            warning.doubt("its ring does not return to its first corner, so corners may be lost");
        }
    }

    private void add(Figure figure) {
        if (!figure.points().isEmpty()) {
            figures.add(figure);
        }
    }

    private static double radiusM(XmlElement circle) {
        XmlElement radius = circle.first("radius").orElse(circle);
        double metres = Decimals.parse(radius.text())
                * Lengths.metresIn(radius.attribute("uom").replace("[nmi_i]", "NM"));
        String sweep = circle.text("angulardistance");
        if (!(metres > 0) || (!sweep.isEmpty() && Math.abs(Decimals.parse(sweep)) != 360)) {
            throw new Refusal(
                    "",
                    "line " + radius.line()
                            + ": a circle needs a radius with a known unit, and must go all the way round");
        }
        return metres;
    }

    private List<Position> positions(XmlElement element) {
        var positions = new ArrayList<Position>();
        for (XmlElement list : Stream.concat(element.all("pos").stream(), element.all("poslist").stream())
                .toList()) {
            double[] numbers = numbers(list);
            String count = list.attribute("count");
            if (numbers.length % 2 != 0
                    || list.attribute("srsDimension").equals("3")
                    || Arrays.stream(numbers).anyMatch(Double::isNaN)
                    || (!count.isEmpty() && Decimals.parse(count) * 2 != numbers.length)) {
                throw new Refusal(
                        "",
                        "line " + list.line()
                                + ": the positions are not pairs of numbers, or not as many as is stated");
            }
            for (int i = 0; i < numbers.length; i += 2) {
                positions.add(position(numbers[lonFirst ? i + 1 : i], numbers[lonFirst ? i : i + 1], list));
            }
        }
        return positions;
    }

    /** The checks of the order come later, when the text has been read. */
    private Position position(double lat, double lon, XmlElement list) {
        try {
            return drawing.written(new Position(lat, lon), () -> "line " + list.line());
        } catch (IllegalArgumentException e) {
            throw new Refusal("", "line " + list.line() + ": " + e.getMessage());
        }
    }

    private static double[] numbers(XmlElement list) {
        return Pattern.compile("\\S+")
                .matcher(list.text())
                .results()
                .limit(2L * Drawing.MAX_VERTICES + 2)
                .mapToDouble(number -> Decimals.parse(number.group()))
                .toArray();
    }
}
