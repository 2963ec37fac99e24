package org.shorecast.console;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.Page;
import org.shorecast.api.Paging;
import org.shorecast.api.Problem;
import org.shorecast.api.Spool;
import org.shorecast.api.SpreadsheetCsv;
import org.shorecast.messages.MessageFilter;
import org.shorecast.messages.MessageQueries;
import org.shorecast.messages.MessageState;
import org.shorecast.messages.MessageView;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** History as a file, with the filters of {@code GET /messages}. */
@RestController
class ExportController {
    private static final int MAX_MESSAGES = 20_000;
    private static final int PAGE = 500;

    private final MessageQueries messages;

    enum ExportFormat {
        CSV("messages.csv", SpreadsheetCsv.MEDIA_TYPE, HistoryCsv::write),
        GEOJSON("messages.geojson", "application/geo+json", HistoryGeoJson::write);

        private final String fileName;
        private final String mediaType;

        @SuppressWarnings("ImmutableEnumChecker") // A reference to a static method.
        private final Writer writer;

        ExportFormat(String fileName, String mediaType, Writer writer) {
            this.fileName = fileName;
            this.mediaType = mediaType;
            this.writer = writer;
        }
    }

    private interface Writer {
        void write(Iterable<MessageView> messages, OutputStream out) throws IOException;
    }

    ExportController(MessageQueries messages) {
        this.messages = messages;
    }

    /** The file is made whole before its first byte is sent, so that a failure cannot leave a short one. */
    @GetMapping("/api/v1/exports/messages.{format}")
    ResponseEntity<Resource> exportMessages(
            @PathVariable ExportFormat format,
            @RequestParam(required = false) @Nullable List<MessageState> state,
            @RequestParam(required = false) @Nullable String type,
            @RequestParam(required = false) @Nullable String station,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to,
            @RequestParam(required = false) @Nullable String q)
            throws IOException {
        var filter = new MessageFilter(state, type, station, from, to, q);
        return Spool.of(out -> format.writer.write(() -> new Pager(filter), out))
                .download(format.fileName, format.mediaType);
    }

    /** Holds one page at a time. */
    private final class Pager implements Iterator<MessageView> {
        private final MessageFilter filter;
        private Page<MessageView> page;
        private int index;
        private int count;

        Pager(MessageFilter filter) {
            this.filter = filter;
            page = messages.list(filter, new Paging(PAGE, null));
        }

        @Override
        public boolean hasNext() {
            while (index == page.items().size() && page.next() != null) {
                page = messages.list(filter, new Paging(PAGE, page.next()));
                index = 0;
            }
            return index < page.items().size();
        }

        @Override
        public MessageView next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            if (++count > MAX_MESSAGES) {
                throw Problem.badRequest(
                        "An export holds " + MAX_MESSAGES + " messages at most. Narrow it with \"from\" and \"to\".");
            }
            return page.items().get(index++);
        }
    }
}
