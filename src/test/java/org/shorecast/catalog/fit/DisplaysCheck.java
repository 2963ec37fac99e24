package org.shorecast.catalog.fit;

import static org.shorecast.catalog.fit.Requests.ENTRY_PROHIBITED;
import static org.shorecast.catalog.fit.Requests.around;
import static org.shorecast.catalog.fit.Requests.polygon;
import static org.shorecast.catalog.fit.Requests.polyline;
import static org.shorecast.catalog.fit.ShipsDisplay.sail;

import java.awt.Rectangle;
import java.awt.geom.Area;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.shorecast.ais.Envelope;
import org.shorecast.dispatch.Shore;
import org.shorecast.drills.TcpStation;
import org.shorecast.geo.Position;
import org.shorecast.geo.Shape;
import org.shorecast.geo.Shapes;
import org.shorecast.input.Json;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.SentenceReader;
import org.shorecast.testing.Client;
import org.shorecast.testing.RunningJar;
import org.shorecast.testing.SampleData;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Publishes notices on the running jar, lets the real OpenCPN read them from its NMEA port, and compares pixels. It is run by
 * scripts/displays, in a network namespace that has only loopback.
 */
public final class DisplaysCheck {
    private static final int PORT = 10_110;
    private static final int CELL = 250;
    private static final int RADIUS = 90;
    private static final Rectangle WHOLE_CHART = new Rectangle(80, 20, 1300, 880);
    private static final Path PICTURES = Path.of("target", "displays");

    private final List<String> failures = new ArrayList<>();
    private final Client api;
    private final Path folder;

    /** One message in its own part of the screen. */
    private record Case(String name, Rectangle cell, List<Object> areas, String fit) {
        ObjectNode request(String drawing) {
            ObjectNode request =
                    Requests.notice(ENTRY_PROHIBITED, fit, areas.toArray()).put("drawing", drawing);
            request.putArray("stations").add("mast");
            return request;
        }
    }

    private DisplaysCheck(Client api, Path folder) {
        this.api = api;
        this.folder = folder;
    }

    public static void main(String[] args) throws Exception {
        Files.createDirectories(PICTURES);
        Path folder = Files.createTempDirectory("shorecast-displays");
        DisplaysCheck check;
        try (var jar = new RunningJar(folder)
                        .env("SHORECAST_NMEA_PORT", Integer.toString(PORT))
                        .start();
                var station = new TcpStation("003669999")) {
            check = new DisplaysCheck(jar.admin().withNewKey("admin"), folder);
            var settings = new HashMap<>(station.settings(2000));
            settings.put("acceptsVdm", true);
            check.api.put("/stations/mast", settings).ok();
            System.out.println("OpenCPN " + OpenCpn.version() + "; the screenshots are in " + PICTURES);
            check.marks();
            check.everyKindAt("37N", new Position(37, -70));
            check.everyKindAt("60N", new Position(60, -20));
            check.everyKindAt("35S", new Position(-35, 5));
            check.whaleArea();
        }
        FileSystemUtils.deleteRecursively(folder);
        System.out.println(
                check.failures.isEmpty() ? "All came out right." : "FAILED: " + String.join("; ", check.failures));
        System.exit(check.failures.isEmpty() ? 0 : 1);
    }

    /** Each must change the open sea at its own position, and nowhere else in its cell; a revision must move it. */
    private void marks() throws Exception {
        try (var plotter = new OpenCpn(folder.resolve("marks"), PORT, new Position(37, -70), 0.05)) {
            Thread.sleep(3000);
            BufferedImage empty = plotter.screenshot(PICTURES.resolve("marks-before.png"));
            var messages = new ArrayList<JsonNode>();
            for (int y : List.of(200, 600)) {
                for (int i = 0; i < 4; i++) {
                    Position at = plotter.positionAt(300 + CELL * i, y);
                    var mark = org.shorecast.testing.Requests.mark(
                                    (i % 2 == 0 ? 993_666_001 : 993_661_001) + i, "NORTH CHANNEL BUOY NUMBER " + i)
                            .with("kind", i % 2 == 0 ? "virtual" : "synthetic")
                            .with("aidType", List.of(28, 24, 20, 30).get(i))
                            .with("position", at)
                            .on("mast")
                            .every("PT10S");
                    if (messages.size() > i) {
                        api.put(Shore.path(messages.get(i)), mark.json()).ok();
                    } else {
                        messages.add(api.post("/messages", mark.json()).ok());
                    }
                }
                Thread.sleep(15_000);
                BufferedImage shot = plotter.screenshot(PICTURES.resolve("marks-at-" + y + ".png"));
                for (int i = 0; i < 4; i++) {
                    boolean there = changedPixels(empty, shot, 300 + CELL * i, y) > 20;
                    boolean elsewhere = changedPixels(empty, shot, 300 + CELL * i, 800 - y) > 0;
                    report(
                            "mark " + i + (y == 200 ? " published" : " moved"),
                            there && !elsewhere ? List.of() : List.of(there ? "also at its other place" : "missing"));
                }
            }
            messages.forEach(mark -> api.post(Shore.path(mark) + "/cancel").ok());
        }
    }

    private static long changedPixels(BufferedImage before, BufferedImage after, int x, int y) {
        return IntStream.range(0, 25 * 25)
                .filter(i -> before.getRGB(x - 12 + i % 25, y - 12 + i / 25)
                        != after.getRGB(x - 12 + i % 25, y - 12 + i / 25))
                .count();
    }

    private void everyKindAt(String where, Position centre) throws Exception {
        try (var plotter = new OpenCpn(folder.resolve(where), PORT, centre, 0.05)) {
            List<Case> cases = cases(plotter, 1);
            List<JsonNode> messages = publish(cases, "portable");
            look(where + " portable", plotter, cases, i -> asked(cases.get(i), plotter));

            List<Case> smaller = cases(plotter, 0.6);
            for (int i = 0; i < cases.size(); i++) {
                api.put(Shore.path(messages.get(i)), smaller.get(i).request("portable"))
                        .ok();
            }
            look(where + " revised", plotter, smaller, i -> asked(smaller.get(i), plotter));
            cancel(where + " cancelled", plotter, messages);

            List<JsonNode> standard = publish(cases, "standard");
            // Shards reach into their neighbours' cells, so each cell is compared with all that is drawn.
            ExpectedPixels all = modelled(standard, plotter);
            BufferedImage shot = look(where + " standard, as the model has it", plotter, cases, i -> all);
            for (int i = 0; i < cases.size(); i++) {
                var others = new ArrayList<>(standard);
                others.remove(i);
                boolean right = asked(cases.get(i), plotter)
                        .and(modelled(others, plotter))
                        .differences(shot, cases.get(i).cell())
                        .isEmpty();
                String said = standard.get(i).at("/displays/0/shows").asString();
                report(
                        where + " " + cases.get(i).name() + " is said to show " + said,
                        right == said.equals("right") ? List.of() : List.of("it does not"));
            }
            cancel(where + " standard cancelled", plotter, standard);
        }
    }

    /** Moved east over open sea, where there is no coast behind it. Its latitudes, and so its bits, stay the same. */
    private void whaleArea() throws Exception {
        Path kmz = SampleData.ROOT.resolve("inputs/kml/right-whale-sma-southeast.kmz");
        if (!Files.exists(kmz)) {
            System.out.println("skipped  the whale area: there is no " + kmz);
            return;
        }
        JsonNode imported = api.post("/imports", Files.readAllBytes(kmz)).ok().at("/items/0/content");
        List<Position> corners = Shapes.points(Shapes.in(imported).get(0)).stream()
                .map(at -> new Position(at.lat(), at.lon() + 12))
                .toList();
        var middle = new Position(
                corners.stream().mapToDouble(Position::lat).summaryStatistics().getAverage(),
                corners.stream().mapToDouble(Position::lon).summaryStatistics().getAverage());
        try (var plotter = new OpenCpn(folder.resolve("whales"), PORT, middle, 0.003)) {
            List<Case> split =
                    List.of(new Case(corners.size() + " corners", WHOLE_CHART, List.of(polygon(corners)), "split"));
            List<JsonNode> messages = publish(split, "portable");
            lookAtCover("whale area split", plotter, split.get(0), messages.get(0));

            JsonNode simplified = api.put(
                            Shore.path(messages.get(0)),
                            split.get(0).request("portable").put("fit", "simplify"))
                    .ok();
            lookAtCover("whale area simplified", plotter, split.get(0), simplified);
            cancel("whale area cancelled", plotter, messages);
        }
    }

    private void lookAtCover(String scene, OpenCpn plotter, Case area, JsonNode message) throws Exception {
        BufferedImage shot =
                look(scene + ", as the model has it", plotter, List.of(area), i -> modelled(List.of(message), plotter));
        double errorM = message.path("maxErrorM").asDouble();
        report(
                scene + " (parts: " + message.path("parts").size() + ") covers all of it, and at most " + errorM
                        + " m more",
                asked(area, plotter)
                        .differences(shot, area.cell(), (int) Math.ceil(errorM / plotter.metres(1)))
                        .stream()
                        // A cover has an outline of its own.
                        .filter(words -> !words.contains("line missing"))
                        .toList());
    }

    private static List<Case> cases(OpenCpn plotter, double size) {
        double r = Math.rint(plotter.metres(RADIUS) * size);
        var shapes = new LinkedHashMap<String, Function<Position, List<Object>>>();
        shapes.put("circle", at -> List.of(Map.of("shape", "circle", "center", at, "radiusM", r)));
        shapes.put("point", at -> List.of(Map.of("shape", "point", "center", sail(at, 90, r))));
        shapes.put(
                "rectangle",
                at -> List.of(Map.of(
                        "shape",
                        "rectangle",
                        "corner",
                        sail(at, 250, r / 2),
                        "eastM",
                        r,
                        "northM",
                        r * 0.7,
                        "rotationDeg",
                        25)));
        shapes.put("sector", at -> List.of(sector(at, r, 30, 250)));
        shapes.put("sector across north", at -> List.of(sector(at, r, 315, 45)));
        shapes.put("sector up to north", at -> List.of(sector(at, r, 270, 0)));
        shapes.put("polygon of 5", at -> List.of(polygon(around(at, 5, bearing -> r))));
        shapes.put("polygon of 8", at -> List.of(polygon(around(at, 8, bearing -> r))));
        shapes.put("polygon of 17", at -> List.of(polygon(around(at, 17, bearing -> r))));
        shapes.put(
                "star of 12",
                at -> List.of(polygon(around(at, 12, bearing -> r * (0.75 + 0.25 * Math.cos(6 * bearing))))));
        shapes.put(
                "horseshoe of 14",
                at -> List.of(polygon(IntStream.range(0, 14)
                        .mapToObj(i -> sail(at, 40 + 45 * (i < 7 ? i : 13 - i), i < 7 ? r : r / 2))
                        .toList())));
        shapes.put("line of 4", at -> List.of(polyline(around(at, 4, bearing -> r))));
        shapes.put("line of 13", at -> List.of(polyline(around(at, 13, bearing -> r * (1 - bearing / 12)))));
        shapes.put(
                "three shapes",
                at -> List.of(
                        Map.of("shape", "circle", "center", sail(at, 0, r * 0.6), "radiusM", Math.rint(r / 3)),
                        sector(sail(at, 120, r * 0.6), Math.rint(r / 3), 90, 270),
                        polygon(around(sail(at, 240, r * 0.6), 3, bearing -> r / 3))));
        var cases = new ArrayList<Case>();
        shapes.forEach((name, areas) -> {
            var cell = new Rectangle(100 + CELL * (cases.size() % 5), 60 + CELL * (cases.size() / 5), CELL, CELL);
            cases.add(new Case(
                    name, cell, areas.apply(plotter.positionAt(cell.getCenterX(), cell.getCenterY())), "exact"));
        });
        return cases;
    }

    private static Map<String, Object> sector(Position at, double radiusM, int from, int to) {
        return Map.of("shape", "sector", "center", at, "radiusM", radiusM, "fromDeg", from, "toDeg", to);
    }

    /** A point must show as a small mark. */
    private static ExpectedPixels asked(Case each, OpenCpn plotter) {
        var water = new Area();
        var lines = new ArrayList<List<Position>>();
        for (Shape given : Shapes.in(Json.MAPPER.valueToTree(each.areas()))) {
            Shape shape =
                    given instanceof Shape.Point point ? new Shape.Circle(point.center(), plotter.metres(5)) : given;
            List<Position> outline = Shapes.outline(shape);
            lines.add(Shapes.isArea(shape) ? OpenCpnDisplay.closed(outline) : outline);
            water.add(Shapes.isArea(shape) ? OpenCpnDisplay.fill(outline, plotter::pixelOf) : new Area());
        }
        return new ExpectedPixels(water, lines, plotter::pixelOf);
    }

    private static ExpectedPixels modelled(List<JsonNode> messages, OpenCpn plotter) {
        List<OpenCpnDisplay> notices = messages.stream()
                .flatMap(message -> message.path("parts").valueStream())
                .map(part -> SentenceReader.readAll(part.at("/sentences/vdm")
                        .valueStream()
                        .map(JsonNode::asString)
                        .toList()))
                .map(read -> OpenCpnDisplay.of(Envelope.open(((Inbound.Vdm) read.get(0)).bits())
                        .orElseThrow()
                        .payload()))
                .toList();
        return new ExpectedPixels(
                OpenCpnDisplay.water(notices, plotter::pixelOf),
                notices.stream().flatMap(notice -> notice.lines().stream()).toList(),
                plotter::pixelOf);
    }

    /** Repeated often, so that it does not matter when OpenCPN connects. */
    private List<JsonNode> publish(List<Case> cases, String drawing) {
        return cases.stream()
                .map(each -> api.post("/messages", each.request(drawing).put("every", "PT10S"))
                        .ok())
                .toList();
    }

    private void cancel(String scene, OpenCpn plotter, List<JsonNode> messages) throws Exception {
        messages.forEach(message -> api.post(Shore.path(message) + "/cancel").ok());
        look(
                scene,
                plotter,
                List.of(new Case("all", WHOLE_CHART, List.of(), "exact")),
                i -> new ExpectedPixels(new Area(), List.of(), plotter::pixelOf));
    }

    /** OpenCPN repaints when it likes, so the screen is looked at until it is right, or for half a minute. */
    private BufferedImage look(String scene, OpenCpn plotter, List<Case> cases, IntFunction<ExpectedPixels> expected)
            throws Exception {
        Path file = PICTURES.resolve(scene.replaceAll(",.*", "").replace(' ', '-') + ".png");
        for (int tries = 1; ; tries++) {
            Thread.sleep(2000);
            BufferedImage shot = plotter.screenshot(file);
            List<List<String>> differences = IntStream.range(0, cases.size())
                    .mapToObj(i ->
                            expected.apply(i).differences(shot, cases.get(i).cell()))
                    .toList();
            if (tries == 10 || differences.stream().allMatch(List::isEmpty)) {
                IntStream.range(0, cases.size())
                        .forEach(i -> report(scene + ": " + cases.get(i).name(), differences.get(i)));
                return shot;
            }
        }
    }

    private void report(String what, List<String> differences) {
        System.out.println((differences.isEmpty() ? "right    " : "WRONG    ")
                + what
                + (differences.isEmpty() ? "" : " " + differences));
        if (!differences.isEmpty()) {
            failures.add(what);
        }
    }
}
