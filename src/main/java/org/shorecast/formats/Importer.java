package org.shorecast.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.shapes.ShapeFiles;
import org.shorecast.formats.tide.TideFiles;
import org.shorecast.input.Fault;
import org.shorecast.input.Refusal;
import org.shorecast.input.UserText;

/** Reads a file of any supported format, which it finds from the content. */
public final class Importer {
    public static final int MAX_BYTES = 20 * 1024 * 1024;
    public static final String TOO_LARGE = "the file is larger than " + (MAX_BYTES >> 20) + " MB";

    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)[\"']");
    private static final Pattern FENCE = Pattern.compile("(?m)^```\\w{0,20}$");
    private static final String FORMATS =
            "Shorecast reads RTZ, RTZP, GPX, KML, KMZ, GeoJSON, WKT, CSV, warning text and tide predictions";

    private final ImportOptions options;
    private final Warnings warnings = new Warnings();
    private final List<Imported.Item> items = new ArrayList<>();
    private final ShapeFiles shapes;

    private Importer(ImportOptions options) {
        this.options = options;
        this.shapes = new ShapeFiles(options, warnings, items::add);
    }

    /** Reads no further than the size limit. */
    public static Imported read(InputStream file, ImportOptions options) throws IOException {
        return read(file.readNBytes(MAX_BYTES + 1), options);
    }

    /** @throws Refusal naming the cause, for a file that is faulty or gives no item */
    public static Imported read(byte[] file, ImportOptions options) {
        var importer = new Importer(options);
        String format = Archive.isZip(file) ? importer.archive(Archive.unpack(checked(file))) : importer.document(file);
        return importer.result(format);
    }

    private static byte[] checked(byte[] file) {
        if (file.length > MAX_BYTES) {
            throw new Refusal("", TOO_LARGE);
        }
        return file;
    }

    private Imported result(String format) {
        if (!items.isEmpty() || format.equals(TideFiles.FORMAT)) {
            return new Imported(format, List.copyOf(items), warnings.list());
        }
        var faults = new ArrayList<Fault>();
        warnings.list().forEach(warning -> faults.add(new Fault("", warning)));
        String nothing = format.equals(ShapeFiles.TEXT)
                ? "no usable position was found. " + FORMATS
                : "the file is " + format + ", but holds no area, route or position";
        faults.add(new Fault("", nothing));
        throw new Refusal(faults, Map.of());
    }

    private String archive(Archive archive) {
        if (archive.documents().isEmpty()) {
            throw new Refusal("", "the zip holds no KML, RTZ, GPX, GeoJSON, WKT or CSV file" + adviceOn(archive));
        }
        for (Archive.Entry entry : archive.documents()) {
            try {
                document(entry.bytes());
            } catch (Refusal refusal) {
                throw new Refusal(
                        refusal.faults().stream()
                                .map(fault -> new Fault(fault.pointer(), entry.name() + ": " + fault.detail()))
                                .toList(),
                        refusal.facts());
            }
        }
        // A KMZ's other files are its icons.
        if (!archive.others().isEmpty() && !archive.has(".kml")) {
            warnings.accept("Not read: " + StringUtils.abbreviate(String.join(", ", archive.others()), 300));
        }
        return archive.has(".kml") ? "kmz" : archive.has(".rtz") ? "rtzp" : "zip";
    }

    private static String adviceOn(Archive archive) {
        if (archive.others().stream().anyMatch(name -> name.startsWith("xl/") || name.equals("content.xml"))) {
            return "; it looks like a spreadsheet, so save it as CSV";
        }
        return archive.others().stream().anyMatch(name -> name.endsWith(".shp"))
                ? "; it looks like a shapefile, so export it as GeoJSON in WGS-84"
                : "";
    }

    private String document(byte[] file) {
        String text = withoutFences(text(checked(file)));
        if (text.isBlank()) {
            throw new Refusal("", "the file is empty");
        }
        if (text.startsWith("%PDF")
                || text.chars().limit(4096).filter(c -> c == 0).count() > 2) {
            throw new Refusal("", "the file is neither text nor a zip. " + FORMATS);
        }
        Optional<List<Imported.Item>> windows = TideFiles.read(text, options.tide(), warnings);
        windows.ifPresent(items::addAll);
        return windows.isPresent() ? TideFiles.FORMAT : shapes.read(text);
    }

    /** An XML declaration is believed only where the bytes are not Unicode: editors re-save without mending it. */
    private String text(byte[] file) {
        var doubts = new ArrayList<String>();
        String text = UserText.decode(file, doubts::add);
        Matcher declared = DECLARED_ENCODING.matcher(StringUtils.left(text, 200));
        if (!doubts.isEmpty() && declared.lookingAt() && isCodePage(declared.group(1))) {
            String decoded = new String(file, Charset.forName(declared.group(1)));
            return UserText.decode(decoded.getBytes(StandardCharsets.UTF_8), warnings);
        }
        doubts.forEach(warnings);
        return text;
    }

    /** What is pasted from a chat or a wiki comes between Markdown's fences. */
    private static String withoutFences(String text) {
        return text.contains("```") ? FENCE.matcher(text).replaceAll("") : text;
    }

    private static boolean isCodePage(String name) {
        return Charset.isSupported(name) && !Charset.forName(name).name().startsWith("UTF");
    }
}
