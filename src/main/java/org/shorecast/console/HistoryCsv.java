package org.shorecast.console;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;
import org.shorecast.messages.MessageView;

/** One row a message, safe to open in a spreadsheet. */
final class HistoryCsv {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL_NON_NULL).get();

    /** Where a spreadsheet would start a formula: at a cell's start, or after a semicolon where that separates cells. */
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\s\"]*+[=+@-])");

    private HistoryCsv() {}

    static void write(Iterable<MessageView> messages, OutputStream out) throws IOException {
        var text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        // Without a byte-order mark Excel does not read UTF-8.
        text.write('\uFEFF');
        try (var csv = new CSVPrinter(text, FORMAT)) {
            csv.printRecord(HistoryColumn.ALL.stream().map(HistoryColumn::name));
            for (MessageView message : messages) {
                for (HistoryColumn column : HistoryColumn.ALL) {
                    csv.print(inert(column.of(message)));
                }
                csv.println();
            }
        }
    }

    private static @Nullable Object inert(@Nullable Object cell) {
        return cell instanceof String text ? FORMULA.matcher(text).replaceAll("$1'") : cell;
    }
}
