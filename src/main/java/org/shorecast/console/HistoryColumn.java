package org.shorecast.console;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shorecast.input.Input;
import org.shorecast.messages.MessageView;

/** One thing that an export says of each message: a column in CSV, a property in GeoJSON. */
record HistoryColumn(String name, Function<MessageView, @Nullable Object> value) {
    static final List<HistoryColumn> ALL = List.of(
            new HistoryColumn("id", MessageView::id),
            new HistoryColumn("type", MessageView::type),
            new HistoryColumn("title", MessageView::title),
            new HistoryColumn(
                    "text", message -> message.asReceived().path("text").asString(null)),
            new HistoryColumn("state", message -> Input.nameOf(message.state())),
            new HistoryColumn("simulated", MessageView::simulated),
            new HistoryColumn("startsAt", MessageView::startsAt),
            new HistoryColumn("endsAt", MessageView::endsAt),
            new HistoryColumn("stations", message -> String.join(" ", message.stations())),
            new HistoryColumn("destination", MessageView::destination),
            new HistoryColumn("edition", MessageView::edition),
            new HistoryColumn("linkageId", MessageView::linkageId),
            new HistoryColumn("revision", MessageView::revision),
            new HistoryColumn(
                    "lastWrittenAt",
                    message -> Optional.ofNullable(message.lastTransmission())
                            .map(last -> last.at())
                            .orElse(null)),
            new HistoryColumn(
                    "lastOutcome",
                    message -> Optional.ofNullable(message.lastTransmission())
                            .map(last -> Input.nameOf(last.outcome()))
                            .orElse(null)),
            new HistoryColumn("createdAt", MessageView::createdAt),
            new HistoryColumn("createdBy", MessageView::createdBy),
            new HistoryColumn("updatedAt", MessageView::updatedAt),
            new HistoryColumn("updatedBy", MessageView::updatedBy),
            new HistoryColumn("content", MessageView::content));

    /** A number, a boolean, text or null. */
    @Nullable
    Object of(MessageView message) {
        Object cell = value.apply(message);
        return cell == null || cell instanceof Number || cell instanceof Boolean ? cell : cell.toString();
    }
}
