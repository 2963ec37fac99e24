package org.shorecast.api;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** Writes a table that is safe to open in a spreadsheet. */
public final class SpreadsheetCsv {
    public static final String MEDIA_TYPE = "text/csv;charset=UTF-8";

    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL_NON_NULL).get();

    /** Where a spreadsheet would start a formula: at a cell's start, or after a semicolon where that separates cells. */
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\s\"]*+[=+@-])");

    private SpreadsheetCsv() {}

    public static <T> void write(
            List<String> columns, Iterable<T> rows, Function<T, List<@Nullable Object>> cells, OutputStream out)
            throws IOException {
        var text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        // Without a byte-order mark Excel does not read UTF-8.
        text.write('\uFEFF');
        try (var csv = new CSVPrinter(text, FORMAT)) {
            csv.printRecord(columns);
            for (T row : rows) {
                for (Object cell : cells.apply(row)) {
                    csv.print(
                            cell instanceof String words
                                    ? FORMULA.matcher(words).replaceAll("$1'")
                                    : cell);
                }
                csv.println();
            }
        }
    }
}
