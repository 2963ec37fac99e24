package org.shorecast.formats.tide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.formats.CsvTable;
import org.shorecast.formats.ImportOptions.Tide;
import org.shorecast.formats.Imported;
import org.shorecast.formats.JsonDocuments;
import org.shorecast.formats.tide.OfficeFormats.Rewritten;
import org.shorecast.input.Refusal;

/** Recognises tide predictions: a table, or a format of a hydrographic office. */
public final class TideFiles {
    public static final String FORMAT = "tide-table";

    private TideFiles() {}

    /** True for a table with the header of a tide table. */
    public static boolean isTable(String text) {
        return CsvTable.find(text, TideColumns::isHeader).isPresent();
    }

    /** Empty if the text is not a tide table. */
    public static Optional<List<Imported.Item>> read(String text, Tide options, Consumer<String> warnings) {
        Optional<Rewritten> table = JsonDocuments.isJson(text)
                ? OfficeFormats.json(text, warnings)
                : CsvTable.find(text, TideColumns::isHeader)
                        .map(found -> new Rewritten(found, found.title()))
                        .or(() -> OfficeFormats.text(text, warnings));
        if (table.isEmpty() && options.requiredLevelM() != null) {
            throw new Refusal(
                    "",
                    "tidal windows need a table with columns such as \"Time\" and \"Level (m)\", and none was found");
        }
        return table.map(found -> windows(found, options, warnings));
    }

    private static List<Imported.Item> windows(Rewritten source, Tide options, Consumer<String> warnings) {
        var doubts = new ArrayList<String>();
        var curve = new TideCurve(
                new TideTable(source.table(), source.title(), options, warnings, doubts::add).predictions(), warnings);
        curve.outlier()
                .ifPresent(row -> doubts.add("The level at " + row.at()
                        + " lies far outside the range of the others, and may be mistyped."));
        doubts.forEach(warnings);
        List<String> listed = doubts.stream().map(StringUtils::capitalize).toList();
        return new WindowProposal(curve, options, warnings)
                .items().stream()
                        .map(item -> new Imported.Item(
                                item.name(), item.content(), null, listed, List.of(), List.of(), null))
                        .toList();
    }
}
