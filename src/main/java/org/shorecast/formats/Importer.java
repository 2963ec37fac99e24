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
import org.shorecast.formats.warnings.WarningFiles;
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
            "Shorecast reads RTZ, RTZP, RT3, GPX, KML, KMZ, GeoJSON, WKT, zipped shapefiles, CSV, Excel workbooks, warnings"
                    + " (text, S-124, Niord, NGA and CAP) and tide predictions";

    private final ImportOptions options;
    private final Warnings warnings = new Warnings();
    private final List<Imported.Item> items = new ArrayList<>();
    private final Drawing drawing;
    private boolean tides;
    private final ShapeFiles shapes;

    private Importer(ImportOptions options, Surroundings surroundings) {
        this.options = options;
        this.drawing = new Drawing(options, surroundings, warnings, items::add);
        this.shapes = new ShapeFiles(drawing);
    }

    /** Reads no further than the size limit. */
    public static Imported read(InputStream file, ImportOptions options) throws IOException {
        return read(file.readNBytes(MAX_BYTES + 1), options);
    }

    /** @throws Refusal naming the cause, for a file that is faulty or gives no item */
    public static Imported read(byte[] file, ImportOptions options) {
        return read(file, options, Surroundings.unknown());
    }

    public static Imported read(byte[] file, ImportOptions options, Surroundings surroundings) {
        Workbook.refuseOldFormat(file);
        var importer = new Importer(options, surroundings);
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
        // A tide without a window and a list without a warning to draw are answers, not faults.
        if (!items.isEmpty() || tides || WarningFiles.FORMATS.contains(format)) {
            return new Imported(format, List.copyOf(items), warnings.list(), drawing.sources());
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
        if (Workbook.isOne(archive)) {
            sheets(Workbook.read(archive, warnings));
            return Workbook.FORMAT;
        }
        if (archive.documents().isEmpty()) {
            throw new Refusal(
                    "",
                    "the zip holds no KML, RTZ, RT3, GPX, GeoJSON, WKT, CSV, S-124, CAP or shapefile"
                            + (archive.others().contains("content.xml")
                                    ? "; it looks like a spreadsheet, so save it as .xlsx or CSV"
                                    : ""));
        }
        for (Archive.Entry entry : archive.documents()) {
            within(entry.name(), () -> {
                if (entry.endsWith(".shp")) {
                    String name = entry.name()
                            .substring(
                                    entry.name().lastIndexOf('/') + 1,
                                    entry.name().length() - 4);
                    shapes.readShapefile(name, entry.bytes(), ending -> archive.beside(entry, ending));
                } else {
                    document(entry.bytes());
                }
            });
        }
        // A KMZ's other files are its icons.
        if (!archive.others().isEmpty() && !archive.has(".kml")) {
            warnings.accept("Not read: " + StringUtils.abbreviate(String.join(", ", archive.others()), 300));
        }
        return archive.has(".kml") ? "kmz" : archive.has(".rtz") ? "rtzp" : archive.has(".shp") ? "shapefile" : "zip";
    }

    /** A sheet of notes does not stop the others from being read. */
    private void sheets(List<Workbook.Sheet> sheets) {
        for (Workbook.Sheet sheet : sheets) {
            String name = "sheet \"" + StringUtils.abbreviate(sheet.name(), 60) + "\"";
            within(name, () -> {
                boolean wantsTide = options.tide().requiredLevelM() != null;
                boolean read = TideFiles.isTable(sheet.text())
                        ? readTide(sheet.text())
                        : !wantsTide && shapes.readTable(sheet.text());
                if (!read) {
                    warnings.accept("The " + name + " has no table of " + (wantsTide ? "" : "positions or ")
                            + "tide predictions, and was not read.");
                }
            });
        }
    }

    private static void within(String part, Runnable reading) {
        try {
            reading.run();
        } catch (Refusal refusal) {
            throw new Refusal(
                    refusal.faults().stream()
                            .map(fault -> new Fault(fault.pointer(), part + ": " + fault.detail()))
                            .toList(),
                    refusal.facts());
        }
    }

    private boolean readTide(String text) {
        Optional<List<Imported.Item>> windows = TideFiles.read(text, options.tide(), warnings);
        windows.ifPresent(items::addAll);
        if (items.size() > Drawing.MAX_ITEMS) {
            throw new Refusal("", "the file has more than " + Drawing.MAX_ITEMS + " items");
        }
        tides |= windows.isPresent();
        return windows.isPresent();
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
        return readTide(text) ? TideFiles.FORMAT : shapes.read(text);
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
