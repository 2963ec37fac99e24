package org.shorecast.formats.shapes;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shorecast.formats.ImportOptions;
import org.shorecast.formats.Imported;
import org.shorecast.formats.JsonDocuments;
import org.shorecast.input.Refusal;

/** Tells the formats of areas and routes apart. The limits hold over all the documents that one instance reads. */
public final class ShapeFiles {
    public static final String TEXT = "text";

    private static final Pattern EMBEDDED = Pattern.compile(
            "\"coordinates\"|<coordinates>|POLYGON ?\\(\\(|LINESTRING ?\\(|POINT ?\\((?=[-\\d.]++ [-\\d.]++\\))");

    private final Drawing drawing;

    public ShapeFiles(ImportOptions options, Consumer<String> warnings, Consumer<Imported.Item> items) {
        this.drawing = new Drawing(options, warnings, items);
    }

    /** @return the name of the format */
    public String read(String text) {
        if (Xml.isXml(text)) {
            return xml(Xml.root(text));
        }
        if (JsonDocuments.isJson(text)) {
            JsonDocuments.read(text).forEach(new GeoJson(drawing)::read);
            return "geojson";
        }
        if (Wkt.isWkt(text)) {
            new Wkt(drawing, text, 1).readAll();
            return "wkt";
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
                            + " as in GeoJSON, KML or WKT, but begins with something else; remove what stands before the document");
        }
        new WarningText(drawing, text).read();
        return TEXT;
    }

    private String xml(Xml xml) {
        String root = xml.name();
        String format = switch (root) {
            case "route" -> new Rtz(drawing, xml).read();
            case "gpx" -> new Gpx(drawing, xml).read();
            case "kml", "Document", "Folder", "Placemark" -> new Kml(drawing, xml).read();
            default -> throw new Refusal("", "the XML is not RTZ, GPX or KML: its root element is <" + root + ">");
        };
        xml.finish();
        return format;
    }
}
