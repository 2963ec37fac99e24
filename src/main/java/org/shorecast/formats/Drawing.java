package org.shorecast.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.Figure.Kind;
import org.shorecast.formats.ImportOptions.Axes;
import org.shorecast.formats.crs.ReferenceSystem;
import org.shorecast.geo.Position;
import org.shorecast.input.Json;
import org.shorecast.input.Refusal;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Where every reader puts what it finds: checks the positions, keeps the limits, and makes the items. */
public final class Drawing {
    public static final int MAX_VERTICES = 200_000;
    public static final int MAX_ITEMS = 5000;
    public static final String HOLE_FILLED = "a hole was filled, since an area notice cannot have one.";
    public static final String ORDER_ASSUMED =
            "Nothing says which number is the latitude, so the first was taken for it. If latitude and longitude are swapped, import with the option axes=lon-lat.";
    private static final int MAX_WORDS = 700_000;
    private static final int MAX_NAME = 120;
    private static final int MAX_SYSTEMS = 20;

    private final ImportOptions options;
    private final Surroundings surroundings;
    private final ItemNotes notes;
    private final Consumer<Imported.Item> items;
    private final Map<String, ReferenceSystem> systems = new HashMap<>();
    private ReferenceSystem system;
    private int vertexCount;
    private int wordCount;
    private int itemCount;

    /** A limit of the whole file. Unlike other faults, it is not passed over with the one warning in which it is met. */
    public static final class OverLimit extends Refusal {
        private static final long serialVersionUID = 1;

        public OverLimit(String detail) {
            super("", detail);
        }
    }

    public Drawing(ImportOptions options, Consumer<String> warnings, Consumer<Imported.Item> items) {
        this(options, Surroundings.unknown(), warnings, items);
    }

    Drawing(
            ImportOptions options,
            Surroundings surroundings,
            Consumer<String> warnings,
            Consumer<Imported.Item> items) {
        this.options = options;
        this.surroundings = surroundings;
        this.notes = new ItemNotes(warnings);
        this.items = items;
        this.system = Objects.requireNonNullElse(options.crs(), ReferenceSystem.WGS_84);
    }

    public ImportOptions options() {
        return options;
    }

    public Surroundings surroundings() {
        return surroundings;
    }

    public void warn(String warning) {
        notes.warn(warning);
    }

    /** Something that may make the next item wrong, as a clause that follows its name. */
    public void doubt(String clause) {
        notes.doubt(clause);
    }

    /** Something that may make every further item of this document wrong. */
    public void doubtAll(String sentence) {
        notes.doubtAll(sentence);
    }

    /** Something that the file has for the next item, and a notice has no use for. */
    public void unused(String what) {
        notes.unused(what);
    }

    /** What one file of a zip or one sheet of a workbook says does not hold for the next. */
    public void nextDocument() {
        notes.nextDocument();
        system = Objects.requireNonNullElse(options.crs(), ReferenceSystem.WGS_84);
    }

    public ReferenceSystem system() {
        return system;
    }

    /** The positions from here on are in the system of that name, unless the author has named another. */
    public void stated(String name, Supplier<String> where) {
        if (options.crs() != null) {
            warn("The file names its coordinate system, but the option crs was followed: " + options.crs() + ".");
            return;
        }
        try {
            system = systems.computeIfAbsent(name, ReferenceSystem::named);
        } catch (IllegalArgumentException e) {
            throw new Refusal("", where.get() + ": " + e.getMessage());
        }
        if (systems.size() > MAX_SYSTEMS) {
            throw new OverLimit("the file names more than " + MAX_SYSTEMS + " coordinate systems");
        }
    }

    /** Two numbers in a row: longitude first, as GeoJSON, KML and WKT have it, unless the author says otherwise. */
    public Position pair(double first, double second, Supplier<String> where) {
        boolean latFirst = options.axes() == Axes.LAT_LON;
        String advice = "if so, import with the option axes=" + (latFirst ? "lon-lat" : "lat-lon");
        return latFirst ? checked(first, second, where, advice) : checked(second, first, where, advice);
    }

    /** Numbers that their file calls latitude and longitude. */
    public Position named(double lat, double lon, Supplier<String> where) {
        return checked(lat, lon, where, "if so, exchange them in the file");
    }

    /** Of all the texts in a file. */
    public void countWord() {
        if (++wordCount > MAX_WORDS) {
            throw new OverLimit("the file has more than " + MAX_WORDS + " words, figures and marks");
        }
    }

    public void count() {
        if (++vertexCount > MAX_VERTICES) {
            throw new OverLimit("the file has more than " + MAX_VERTICES + " positions");
        }
    }

    /** On WGS-84. In a projection the two numbers are the northing and the easting. */
    public Position checked(double lat, double lon, Supplier<String> where, String ifSwapped) {
        count();
        if (system.isProjected()) {
            return converted(lon, lat, where);
        }
        Position given = inDegrees(lat, lon, where, ifSwapped);
        return converted(given.lon(), given.lat(), where);
    }

    /** A position that was written in degrees and minutes, on WGS-84. */
    public Position written(Position given, Supplier<String> where) {
        count();
        if (system.isProjected()) {
            throw new Refusal("", where.get() + ": the position is in degrees, but " + system + " is a projection");
        }
        return converted(given.lon(), given.lat(), where);
    }

    private Position converted(double x, double y, Supplier<String> where) {
        try {
            Position position = system.toWgs84(x, y);
            system.conversion().ifPresent(this::doubtAll);
            return position;
        } catch (IllegalArgumentException e) {
            throw new Refusal("", where.get() + ": " + plain(x) + " and " + plain(y) + " " + e.getMessage());
        }
    }

    /** Checks two numbers that should be degrees, and neither counts nor converts them. */
    public Position inDegrees(double lat, double lon, Supplier<String> where, String ifSwapped) {
        if (!(Math.abs(lat) <= 360 && Math.abs(lon) <= 360)) {
            throw new Refusal(
                    "",
                    "%s: %s and %s are not degrees. They look like projected coordinates in metres (Web Mercator, UTM or a national grid); name their system with the option crs, such as EPSG:25832, or export the file in WGS-84 degrees"
                            .formatted(where.get(), plain(lon), plain(lat)));
        }
        if (Math.abs(lat) > 90) {
            String cause = Math.abs(lon) <= 90 ? ". Latitude and longitude may be swapped; " + ifSwapped : "";
            throw new Refusal("", where.get() + ": latitude " + plain(lat) + " is beyond 90 degrees" + cause);
        }
        if ((lat < -66 || lat > 82) && Math.abs(lon) < 66) {
            doubtAll("Positions lie in the " + (lat < 0 ? "Antarctic" : "high Arctic")
                    + ". Latitude and longitude may be swapped; " + ifSwapped + ".");
        }
        if (Math.abs(lon) > 180) {
            warn("Longitudes beyond 180 degrees were read as going on round the globe: 181 is 179 W.");
            return new Position(lat, lon - Math.copySign(360, lon));
        }
        return new Position(lat, lon);
    }

    /** One area notice of all the figures that are not routes, and an item for each route. */
    public void add(String name, List<Figure> figures) {
        add(name, figures, Particulars.none());
    }

    public void add(String givenName, List<Figure> figures, Particulars more) {
        String name = StringUtils.abbreviate(
                StringUtils.normalizeSpace(StringUtils.left(givenName.strip(), 2 * MAX_NAME)), MAX_NAME);
        name = name.isEmpty() ? "Item " + (itemCount + 1) : name;
        var tidier = new Tidier(options.as(), this::doubt);
        var routes = new ArrayList<Figure>();
        ObjectNode notice =
                Json.MAPPER.createObjectNode().put("type", "area-notice").setAll(more.fields());
        ArrayNode areas = notice.putArray("areas");
        for (Figure given : figures) {
            Figure figure = tidier.tidy(given);
            if (figure.kind() == Kind.ROUTE) {
                routes.add(figure);
            } else {
                write(figure, areas);
            }
        }
        ItemNotes.Taken taken = notes.take(name, more.doubts());
        if (!areas.isEmpty()) {
            item(name, notice, taken, more);
        }
        for (int i = 0; i < routes.size(); i++) {
            ObjectNode route =
                    Json.MAPPER.createObjectNode().put("type", "route").setAll(more.fields());
            write(routes.get(i).points(), route.without("notice").putArray("waypoints"));
            item(routes.size() == 1 ? name : name + " (" + (i + 1) + " of " + routes.size() + ")", route, taken, more);
        }
    }

    List<Imported.Source> sources() {
        return notes.sources();
    }

    private void item(String name, ObjectNode content, ItemNotes.Taken taken, Particulars more) {
        if (++itemCount > MAX_ITEMS) {
            throw new OverLimit("the file has more than " + MAX_ITEMS + " areas and routes");
        }
        items.accept(new Imported.Item(
                name,
                content,
                more.recurrence(),
                taken.doubts(),
                taken.remarks(),
                more.cancels(),
                notes.indexOf(more.source())));
    }

    private static void write(Figure figure, ArrayNode areas) {
        if (figure.kind() != Kind.POINTS) {
            ObjectNode area = areas.addObject().put("shape", figure.kind() == Kind.LINE ? "polyline" : "polygon");
            write(figure.points(), area.putArray("points"));
            return;
        }
        boolean sector = figure.fromDeg() != figure.toDeg();
        for (Position point : figure.points()) {
            ObjectNode area =
                    areas.addObject().put("shape", sector ? "sector" : figure.radiusM() > 0 ? "circle" : "point");
            area.putObject("center").put("lat", point.lat()).put("lon", point.lon());
            if (figure.radiusM() > 0) {
                area.put("radiusM", Math.round(figure.radiusM() * 1000) / 1000.0);
            }
            if (sector) {
                area.put("fromDeg", figure.fromDeg()).put("toDeg", figure.toDeg());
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
