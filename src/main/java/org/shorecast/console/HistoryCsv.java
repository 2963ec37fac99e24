package org.shorecast.console;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.SpreadsheetCsv;
import org.shorecast.messages.MessageView;

/** One row a message, safe to open in a spreadsheet. */
final class HistoryCsv {
    private HistoryCsv() {}

    static void write(Iterable<MessageView> messages, OutputStream out) throws IOException {
        SpreadsheetCsv.write(
                HistoryColumn.ALL.stream().map(HistoryColumn::name).toList(), messages, HistoryCsv::cells, out);
    }

    private static List<@Nullable Object> cells(MessageView message) {
        var cells = new ArrayList<@Nullable Object>();
        HistoryColumn.ALL.forEach(column -> cells.add(column.of(message)));
        return cells;
    }
}
