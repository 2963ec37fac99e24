package org.shorecast.formats.tide;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.CsvTable;
import org.shorecast.formats.ImportOptions.Tide;
import org.shorecast.formats.Imported;
import org.shorecast.formats.JsonDocuments;
import org.shorecast.input.Refusal;
import tools.jackson.databind.JsonNode;

/** Recognises tide predictions: a CSV table, or the JSON of NOAA's CO-OPS data API. */
public final class TideFiles {
    public static final String FORMAT = "tide-table";

    private static final Pattern CO_OPS =
            Pattern.compile("\\s*+\\{\\s*+\"(predictions|current_predictions|error|metadata)\"");

    private TideFiles() {}

    /** Empty if the text is not a tide table. */
    public static Optional<List<Imported.Item>> read(String text, Tide options, Consumer<String> warnings) {
        Optional<CsvTable> table = JsonDocuments.isJson(text) ? coOps(text) : CsvTable.find(text, TideTable::isHeader);
        if (table.isEmpty() && options.requiredLevelM() != null) {
            throw new Refusal(
                    "",
                    "tidal windows need a table with columns such as \"Time\" and \"Level (m)\", and none was found");
        }
        return table.map(found -> new TideTable(found, options, warnings).predictions())
                .map(predictions ->
                        new WindowProposal(new TideCurve(predictions, warnings), options, warnings).items());
    }

    private static Optional<CsvTable> coOps(String text) {
        if (!CO_OPS.matcher(text).lookingAt()) {
            return Optional.empty();
        }
        JsonNode reply = JsonDocuments.read(text).get(0);
        if (reply.has("error")) {
            String message = StringUtils.abbreviate(reply.at("/error/message").asString(""), 200);
            throw new Refusal("", "the file is a service's error reply, not data: " + message);
        }
        if (reply.has("current_predictions") || reply.has("data")) {
            throw new Refusal(
                    "",
                    "the file holds " + (reply.has("data") ? "observations" : "currents only")
                            + "; tidal windows need predicted water levels");
        }
        if (!reply.has("predictions")) {
            return Optional.empty();
        }
        // One row for each prediction, so "line 3" in a fault is the third.
        var rows = new StringBuilder();
        for (JsonNode prediction : reply.path("predictions")) {
            rows.append(cell(prediction, "t"))
                    .append('\t')
                    .append(cell(prediction, "v"))
                    .append('\n');
        }
        return Optional.of(CsvTable.headless(rows.toString(), '\t', List.of("time", "prediction")));
    }

    private static String cell(JsonNode prediction, String name) {
        return StringUtils.normalizeSpace(prediction.path(name).asString(""));
    }
}
