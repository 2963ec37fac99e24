package org.shorecast.benchmark;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.shorecast.catalog.Catalog;
import org.shorecast.catalog.Fit;
import org.shorecast.catalog.Terms;
import org.shorecast.formats.ImportOptions;
import org.shorecast.formats.Importer;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ObjectNode;

/** Imports a ragged outline in each format and fits it to three slots. Each size is run once, on a shape of its own. */
public final class ImportBenchmark {
    private static final List<Integer> SIZES = List.of(300, 25_000, 100_000);
    private static final double TOLERANCE_M = 5000;

    private static final Random NOISE = new Random(1);

    private ImportBenchmark() {}

    public static void main(String[] args) {
        System.out.println("Milliseconds by the wall clock (and of CPU)\n");
        System.out.println(
                "| Format | Vertices | MB | Import | Simplify | Refusal with ways out |\n|---|--:|--:|--:|--:|--:|");
        formats().forEach((format, writer) -> SIZES.forEach(size -> run(format, size, writer.apply(size))));
    }

    private static Map<String, IntFunction<String>> formats() {
        var formats = new LinkedHashMap<String, IntFunction<String>>();
        formats.put(
                "GeoJSON",
                size -> file(size, "{\"type\":\"Polygon\",\"coordinates\":[[", "[%2$.7f,%1$.7f]", ",", "]]}"));
        formats.put(
                "KML",
                size -> file(
                        size,
                        "<kml><Placemark><LinearRing><coordinates>",
                        "%2$.7f,%1$.7f,0",
                        " ",
                        "</coordinates></LinearRing></Placemark></kml>"));
        formats.put("WKT", size -> file(size, "POLYGON ((", "%2$.7f %1$.7f", ", ", "))"));
        formats.put("CSV", size -> file(size, "area,lat,lon\n", "A,%1$.7f,%2$.7f", "\n", "\n"));
        formats.put("Warning text", size -> file(size, "AREA BOUNDED BY\n", "54-%3$08.5fN 010-%4$08.5fE", ",\n", "."));
        formats.put(
                "GPX",
                size -> file(
                        size,
                        "<gpx><trk><trkseg>",
                        "<trkpt lat=\"%1$.7f\" lon=\"%2$.7f\"/>",
                        "\n",
                        "</trkseg></trk></gpx>"));
        formats.put(
                "RTZ",
                size -> file(
                        size,
                        "<route version=\"1.2\"><waypoints>",
                        "<waypoint id=\"%5$d\"><position lat=\"%1$.7f\" lon=\"%2$.7f\"/></waypoint>",
                        "\n",
                        "</waypoints></route>"));
        return formats;
    }

    /** Three lobes about 25 km across, with up to 10 m of noise on each vertex. */
    private static String file(int size, String head, String vertex, String between, String tail) {
        var text = new StringJoiner(between, head, tail);
        for (int i = 0; i < size; i++) {
            double angle = 2 * Math.PI * i / size;
            double radius = 0.1 + 0.02 * Math.sin(3 * angle) + 0.0001 * NOISE.nextDouble();
            double lat = 54.5 + radius * Math.cos(angle);
            double lon = 10.5 + 1.7 * radius * Math.sin(angle);
            text.add(String.format(Locale.ROOT, vertex, lat, lon, (lat - 54) * 60, (lon - 10) * 60, i));
        }
        return text.toString();
    }

    private static void run(String format, int size, String text) {
        byte[] file = text.getBytes(StandardCharsets.UTF_8);
        var read = Stopwatch.time(() -> Importer.read(file, ImportOptions.NONE));
        var content = (ObjectNode) read.result().items().get(0).content();
        if (content.has("areas")) {
            content.put("notice", 35);
        } else {
            content.put("routeType", "recommended");
        }
        var simplified = Stopwatch.time(() -> compiles(content, Fit.SIMPLIFY));
        var refused = Stopwatch.time(() -> compiles(content, Fit.EXACT));
        if (content.findValues("lat").size() != size || !simplified.result() || refused.result()) {
            throw new IllegalStateException(format + " did not give what was to be timed");
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %.1f | %s | %s | %s |%n",
                format,
                size,
                file.length / 1e6,
                read,
                simplified,
                refused);
    }

    private static boolean compiles(ObjectNode content, Fit fit) {
        return Catalog.compile(Input.of(content), new Terms("imo289", false, 3, fit, TOLERANCE_M, Instant.EPOCH, null))
                != null;
    }
}
