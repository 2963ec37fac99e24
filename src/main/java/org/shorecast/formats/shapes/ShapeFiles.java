package org.shorecast.formats.shapes;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.ImportOptions;
import org.shorecast.formats.Imported;
import org.shorecast.formats.JsonDocuments;
import org.shorecast.formats.Xml;
import org.shorecast.formats.warnings.WarningFiles;
import org.shorecast.input.Refusal;
import tools.jackson.databind.JsonNode;

/** Tells the formats of areas and routes apart. The limits hold over all the documents that one instance reads. */
public final class ShapeFiles {
    public static final String TEXT = "text";

    private static final Pattern EMBEDDED = Pattern.compile(
            "\"coordinates\"|\"msgNumber\"|<msgNumber>|<gml:pos|<coordinates>|POLYGON ?\\(\\(|LINESTRING ?\\(|POINT ?\\((?=[-\\d.]++ [-\\d.]++\\))");

    private final Drawing drawing;

    public ShapeFiles(ImportOptions options, Consumer<String> warnings, Consumer<Imported.Item> items) {
        this(new Drawing(options, warnings, items));
    }

    public ShapeFiles(Drawing drawing) {
        this.drawing = drawing;
    }

    /** @param beside the file of the same name with that ending, such as ".prj" */
    public void readShapefile(String name, byte[] shapes, Function<String, Optional<byte[]>> beside) {
        drawing.nextDocument();
        new Shapefile(drawing).read(name, shapes, beside);
    }

    /** @return false if the text is no table of positions */
    public boolean readTable(String text) {
        drawing.nextDocument();
        return PositionTable.read(text, drawing);
    }

    /** @return the name of the format */
    public String read(String text) {
        drawing.nextDocument();
        if (Xml.isXml(text)) {
            return xml(Xml.root(text));
        }
        if (JsonDocuments.isJson(text)) {
            return json(JsonDocuments.read(text));
        }
        if (Wkt.isWkt(text)) {
            new Wkt(drawing, text, 1).readAll();
            return "wkt";
        }
        if (WaypointList.isOne(text)) {
            new WaypointList(drawing).read(text);
            return TEXT;
        }
        if (PositionTable.read(text, drawing)) {
            return "csv";
        }
        Matcher embedded = EMBEDDED.matcher(text);
        if (embedded.find()) {
            // Read as a warning, its numbers would be taken latitude first.
            throw new Refusal(
                    "",
                    "the text has " + embedded.group()
                            + " as in GeoJSON, KML, WKT or a feed of warnings, but begins with something else; remove what stands before the document");
        }
        WarningFiles.readText(text, drawing);
        return TEXT;
    }

    private String json(List<JsonNode> documents) {
        var geoJson = new GeoJson(drawing);
        String format = "geojson";
        for (JsonNode document : documents) {
            Optional<String> warnings = WarningFiles.readJson(document, geoJson::figures, drawing);
            if (warnings.isEmpty()) {
                geoJson.read(document);
            }
            format = warnings.orElse(format);
        }
        return format;
    }

    private String xml(Xml xml) {
        String root = xml.name();
        String format = switch (root) {
            case "route" -> new Rtz(drawing, xml).read();
            case "gpx" -> new Gpx(drawing, xml).read();
            case "kml", "Document", "Folder", "Placemark" -> new Kml(drawing, xml).read();
            case "TSH_Route" -> new Rt3(drawing, xml).read();
            default ->
                WarningFiles.readXml(xml, drawing)
                        .orElseThrow(() -> new Refusal(
                                "",
                                "the XML is not RTZ, RT3, GPX, KML, S-124, CAP or NGA's warnings: its root element is <"
                                        + root + ">"));
        };
        xml.finish();
        return format;
    }
}
