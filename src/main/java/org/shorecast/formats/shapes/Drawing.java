package org.shorecast.formats.shapes;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.ImportOptions;
import org.shorecast.formats.ImportOptions.Axes;
import org.shorecast.formats.Imported;
import org.shorecast.formats.shapes.Figure.Kind;
import org.shorecast.geo.Position;
import org.shorecast.input.Json;
import org.shorecast.input.Refusal;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Where every reader puts what it finds: checks the positions, keeps the limits, and makes the items. */
final class Drawing {
    static final int MAX_VERTICES = 200_000;
    static final int MAX_ITEMS = 5000;
    static final String HOLE_FILLED = "a hole was filled, since an area notice cannot have one.";
    static final String ORDER_ASSUMED =
            "Nothing says which number is the latitude, so the first was taken for it. If latitude and longitude are swapped, import with the option axes=lon-lat.";
    private static final int MAX_NAME = 120;

    private final ImportOptions options;
    private final Consumer<String> warnings;
    private final Consumer<Imported.Item> items;
    private int vertexCount;
    private int itemCount;

    Drawing(ImportOptions options, Consumer<String> warnings, Consumer<Imported.Item> items) {
        this.options = options;
        this.warnings = warnings;
        this.items = items;
    }

    ImportOptions options() {
        return options;
    }

    void warn(String warning) {
        warnings.accept(warning);
    }

    /** Two numbers in a row: longitude first, as GeoJSON, KML and WKT have it, unless the author says otherwise. */
    Position pair(double first, double second, Supplier<String> where) {
        boolean latFirst = options.axes() == Axes.LAT_LON;
        String advice = "if so, import with the option axes=" + (latFirst ? "lon-lat" : "lat-lon");
        return latFirst ? checked(first, second, where, advice) : checked(second, first, where, advice);
    }

    /** Numbers that their file calls latitude and longitude. */
    Position named(double lat, double lon, Supplier<String> where) {
        return checked(lat, lon, where, "if so, exchange them in the file");
    }

    Position counted(Position position) {
        count();
        return position;
    }

    void count() {
        if (++vertexCount > MAX_VERTICES) {
            throw new Refusal("", "the file has more than " + MAX_VERTICES + " positions");
        }
    }

    Position checked(double lat, double lon, Supplier<String> where, String ifSwapped) {
        if (!(Math.abs(lat) <= 360 && Math.abs(lon) <= 360)) {
            throw new Refusal(
                    "",
                    "%s: %s and %s are not degrees. They look like projected coordinates in metres (Web Mercator, UTM or a national grid); export the file in WGS-84 degrees (EPSG:4326)"
                            .formatted(where.get(), plain(lon), plain(lat)));
        }
        if (Math.abs(lat) > 90) {
            String cause = Math.abs(lon) <= 90 ? ". Latitude and longitude may be swapped; " + ifSwapped : "";
            throw new Refusal("", where.get() + ": latitude " + plain(lat) + " is beyond 90 degrees" + cause);
        }
        if ((lat < -66 || lat > 82) && Math.abs(lon) < 66) {
            warn("Positions lie in the " + (lat < 0 ? "Antarctic" : "high Arctic")
                    + ". Latitude and longitude may be swapped; " + ifSwapped + ".");
        }
        if (Math.abs(lon) > 180) {
            warn("Longitudes beyond 180 degrees were read as going on round the globe: 181 is 179 W.");
            return counted(new Position(lat, lon - Math.copySign(360, lon)));
        }
        return counted(new Position(lat, lon));
    }

    /** One area notice of all the figures that are not routes, and an item for each route. */
    void add(String givenName, List<Figure> figures) {
        String name = StringUtils.abbreviate(
                StringUtils.normalizeSpace(StringUtils.left(givenName.strip(), 2 * MAX_NAME)), MAX_NAME);
        name = name.isEmpty() ? "Item " + (itemCount + 1) : name;
        var tidier = new Tidier(name, options.as(), warnings);
        var routes = new ArrayList<Figure>();
        ObjectNode notice = Json.MAPPER.createObjectNode().put("type", "area-notice");
        ArrayNode areas = notice.putArray("areas");
        for (Figure given : figures) {
            Figure figure = tidier.tidy(given);
            if (figure.kind() == Kind.ROUTE) {
                routes.add(figure);
            } else {
                write(figure, areas);
            }
        }
        if (!areas.isEmpty()) {
            item(name, notice);
        }
        for (int i = 0; i < routes.size(); i++) {
            ObjectNode route = Json.MAPPER.createObjectNode().put("type", "route");
            write(routes.get(i).points(), route.putArray("waypoints"));
            item(routes.size() == 1 ? name : name + " (" + (i + 1) + " of " + routes.size() + ")", route);
        }
    }

    private void item(String name, ObjectNode content) {
        if (++itemCount > MAX_ITEMS) {
            throw new Refusal("", "the file has more than " + MAX_ITEMS + " areas and routes");
        }
        items.accept(new Imported.Item(name, content));
    }

    private static void write(Figure figure, ArrayNode areas) {
        if (figure.kind() != Kind.POINTS) {
            ObjectNode area = areas.addObject().put("shape", figure.kind() == Kind.LINE ? "polyline" : "polygon");
            write(figure.points(), area.putArray("points"));
            return;
        }
        for (Position point : figure.points()) {
            ObjectNode area = areas.addObject().put("shape", figure.radiusM() > 0 ? "circle" : "point");
            area.putObject("center").put("lat", point.lat()).put("lon", point.lon());
            if (figure.radiusM() > 0) {
                area.put("radiusM", Math.round(figure.radiusM() * 1000) / 1000.0);
            }
        }
    }

    private static void write(List<Position> points, ArrayNode into) {
        points.forEach(point -> into.addObject().put("lat", point.lat()).put("lon", point.lon()));
    }

    private static String plain(double number) {
        return Math.abs(number) < 1e12
                ? BigDecimal.valueOf(number)
                        .round(new MathContext(9))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(number);
    }
}
