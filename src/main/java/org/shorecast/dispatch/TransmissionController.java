package org.shorecast.dispatch;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.api.Page;
import org.shorecast.api.Paging;
import org.shorecast.database.Sql;
import org.shorecast.messages.MessageQueries;
import org.shorecast.messages.Outcome;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The record of transmissions, newest first. That of a site or a station can still be read once it is deleted. */
@RestController
@RequestMapping("/api/v1")
class TransmissionController {
    private final JdbcClient jdbc;
    private final MessageQueries messages;

    TransmissionController(JdbcClient jdbc, MessageQueries messages) {
        this.jdbc = jdbc;
        this.messages = messages;
    }

    enum TransmissionKind {
        ORIGINAL,
        CANCELLATION
    }

    /** @param part an index into the message's parts */
    record TransmissionView(
            long id,
            String station,
            boolean simulated,
            @Nullable UUID message,
            @Nullable String site,
            @Nullable Integer revision,
            int part,
            TransmissionKind kind,
            @Nullable Mmsi destination,
            String channel,
            int slots,
            List<String> sentences,
            Instant at,
            Outcome outcome,
            Instant outcomeAt,
            @Nullable String detail,
            List<String> heardBy) {}

    @GetMapping("/messages/{id}/transmissions")
    Page<TransmissionView> listMessageTransmissions(@PathVariable String id, Paging paging) {
        return list("message_id", messages.existing(id), paging);
    }

    @GetMapping("/sites/{id}/transmissions")
    Page<TransmissionView> listSiteTransmissions(@PathVariable String id, Paging paging) {
        return list("site_id", id, paging);
    }

    @GetMapping("/stations/{id}/transmissions")
    Page<TransmissionView> listStationTransmissions(@PathVariable String id, Paging paging) {
        return list("station_id", id, paging);
    }

    private Page<TransmissionView> list(String column, Object owner, Paging paging) {
        List<TransmissionView> rows = jdbc.sql(
                        "select * from transmission where " + column + " = ? and id < ? order by id desc limit ?")
                .params(owner, paging.before(), paging.fetch())
                .query((row, n) -> view(row))
                .list();
        return paging.page(rows, TransmissionView::id);
    }

    static TransmissionView view(ResultSet row) throws SQLException {
        Integer destination = row.getObject("destination", Integer.class);
        return new TransmissionView(
                row.getLong("id"),
                row.getString("station_id"),
                row.getBoolean("simulated"),
                row.getObject("message_id", UUID.class),
                row.getString("site_id"),
                row.getObject("revision", Integer.class),
                row.getInt("part"),
                row.getBoolean("cancellation") ? TransmissionKind.CANCELLATION : TransmissionKind.ORIGINAL,
                destination == null ? null : new Mmsi(destination),
                row.getString("channel"),
                row.getInt("slots"),
                List.of((String[]) row.getArray("sentences").getArray()),
                Sql.instant(row, "at"),
                Outcome.valueOf(row.getString("outcome")),
                Sql.instant(row, "outcome_at"),
                row.getString("detail"),
                List.of((String[]) row.getArray("heard_by").getArray()));
    }
}
