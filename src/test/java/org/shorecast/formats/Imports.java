package org.shorecast.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.shorecast.testing.SampleData;
import tools.jackson.databind.JsonNode;

/** The verbs of the import tests. Options are written as in a query: "as=area". */
public final class Imports {
    static final Instant NOW = Instant.parse("2026-12-23T06:00:00Z");

    private Imports() {}

    public static Imported read(String text, String... options) {
        return read(text.getBytes(StandardCharsets.UTF_8), options);
    }

    public static Imported read(byte[] file, String... options) {
        Map<String, String> named = Arrays.stream(options)
                .map(option -> option.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return Importer.read(file, ImportOptions.of(named), new Surroundings(NOW, List.of()));
    }

    /** One of the project's own files, from the test resources. */
    public static byte[] fixture(String name) {
        try (InputStream file = Imports.class.getResourceAsStream("/" + name)) {
            return file.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Imported sample(String name, String... options) {
        try {
            return read(Files.readAllBytes(SampleData.path("inputs/" + name)), options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One line for each item, such as "polygon 4 + circle 500.0" or "route 7". */
    static List<String> shapes(Imported imported) {
        return imported.items().stream().map(item -> shapes(item.content())).toList();
    }

    private static String shapes(JsonNode content) {
        if (content.has("waypoints")) {
            return "route " + content.path("waypoints").size();
        }
        return content.path("areas")
                .valueStream()
                .map(area -> area.path("shape").asString()
                        + (area.has("points") ? " " + area.path("points").size() : "")
                        + (area.has("radiusM") ? " " + area.path("radiusM") : ""))
                .collect(Collectors.joining(" + "));
    }

    /** Every position of an item, as "54.5000 -10.2500". */
    static List<String> positions(Imported imported, int item) {
        return imported.items().get(item).content().findParents("lat").stream()
                .map(point -> String.format(
                        Locale.ROOT,
                        "%.4f %.4f",
                        point.path("lat").asDouble(),
                        point.path("lon").asDouble()))
                .toList();
    }

    public static byte[] zip(Map<String, String> files) {
        var encoded = new LinkedHashMap<String, byte[]>();
        files.forEach((name, text) -> encoded.put(name, text.getBytes(StandardCharsets.UTF_8)));
        return zipBytes(encoded);
    }

    static byte[] zipBytes(Map<String, byte[]> files) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
