package org.shorecast.formats.warnings;

import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.Drawing;
import org.shorecast.formats.XmlElement;
import org.shorecast.input.Refusal;
import tools.jackson.databind.JsonNode;

/** The broadcast warnings of the US National Geospatial-Intelligence Agency, as JSON or XML. Only their text has positions. */
final class Nga {
    static final String FORMAT = "nga";

    private static final Map<String, String> SERIES =
            Map.of("4", "NAVAREA IV", "12", "NAVAREA XII", "A", "HYDROLANT", "P", "HYDROPAC", "C", "HYDROARC");

    private Nga() {}

    static String read(JsonNode document, Drawing drawing) {
        JsonNode list = document.path("broadcast-warn");
        if (!list.isArray()) {
            throw new Refusal("", "at /broadcast-warn: must be a list of warnings");
        }
        for (int i = 0; i < list.size(); i++) {
            JsonNode warning = list.get(i);
            read("Warning " + (i + 1), name -> warning.path(name).asString("").strip(), drawing);
        }
        return FORMAT;
    }

    static String read(XmlElement root, Drawing drawing) {
        for (XmlElement warning : root.children()) {
            read("The warning on line " + warning.line(), name -> warning.text(name.toLowerCase(Locale.ROOT)), drawing);
        }
        return FORMAT;
    }

    private static void read(String place, UnaryOperator<String> field, Drawing drawing) {
        String number = field.apply("msgNumber").isEmpty() ? place : number(field, "navArea", "msgNumber", "msgYear");
        FieldWarning.guarded(number, drawing, () -> {
            var warning = new FieldWarning(number, drawing);
            warning.text = field.apply("text").replace("\r\n", "\n");
            if (warning.text.isEmpty()) {
                throw new Refusal("", "it has no text");
            }
            warning.issued = warning.time("issueDate", field.apply("issueDate"));
            Instant cancelled = warning.time("cancelDate", field.apply("cancelDate"));
            if (field.apply("status").equals("C")) {
                String by = field.apply("cancelMsgNumber").isEmpty()
                        ? number
                        : number(field, "cancelNavArea", "cancelMsgNumber", "cancelMsgYear");
                warning.withdrawn = "it is no longer in force: it was cancelled"
                        + (cancelled == null ? "" : " at " + cancelled) + (by.equals(number) ? "" : " by " + by);
            }
            warning.cancelled = cancelled;
            warning.add();
        });
    }

    private static String number(UnaryOperator<String> field, String area, String number, String year) {
        // A list that has been through a spreadsheet or a data frame has 2022.0 for 2022.
        UnaryOperator<String> whole = name -> field.apply(name).replaceFirst("\\.0$", "");
        return (SERIES.getOrDefault(whole.apply(area), "NAVAREA " + whole.apply(area)) + " " + whole.apply(number) + "/"
                        + StringUtils.right(whole.apply(year), 2))
                .strip();
    }
}
