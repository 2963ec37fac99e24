package org.shorecast.traffic;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Envelope;
import org.shorecast.ais.Mmsi;
import org.shorecast.api.Events;
import org.shorecast.api.Paging;
import org.shorecast.catalog.Catalog;
import org.shorecast.catalog.Decoded;
import org.shorecast.database.Sql;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The newest binary and safety messages from others. */
@Component
public class ReceivedLog {
    /** A person on the bridge may have to answer, so this is generous. */
    private static final Duration ANSWERS_WITHIN = Duration.ofMinutes(30);

    private static final int MOST_CANDIDATES = 1000;

    private final JdbcClient sql;
    private final Vessels vessels;
    private final Events events;
    private final int kept;
    private int sincePruning = Integer.MAX_VALUE / 2;

    record Entry(Reception reception, @Nullable String type, boolean forUs) {}

    private record Row(Envelope message, ReceivedMessage view) {}

    ReceivedLog(JdbcClient sql, Vessels vessels, Events events, @Value("${shorecast.received-kept:50000}") int kept) {

        this.sql = sql;
        this.vessels = vessels;
        this.events = events;
        this.kept = kept;
    }

    /** For one thread only. */
    @Transactional
    void add(List<Entry> entries) {
        if (entries.isEmpty()) {
            return;
        }
        entries.forEach(this::insert);
        sincePruning += entries.size();
        if (sincePruning > kept / 50) {
            prune(true);
            prune(false);
            sincePruning = 0;
        }
        events.publish("received", entries.get(0).reception().station().id());
    }

    private void insert(Entry entry) {
        Reception reception = entry.reception();
        sql.sql("""
                insert into received (at, station_id, simulated, channel, source, type, for_us, message, bits)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .param(Sql.time(reception.at()))
                .param(reception.station().id())
                .param(reception.station().simulated())
                .param(Objects.toString(reception.channel(), null))
                .param(reception.message().source().value())
                .param(entry.type())
                .param(entry.forUs())
                .param(reception.bits().toBytes())
                .param(reception.bits().length())
                .update();
    }

    private void prune(boolean forUs) {
        sql.sql("""
                delete from received where for_us = :forUs
                and id <= (select id from received where for_us = :forUs order by id desc offset :kept limit 1)""").param("forUs", forUs).param("kept", kept).update();
    }

    List<ReceivedMessage> newestFirst(
            @Nullable Mmsi source, @Nullable String station, @Nullable String type, Paging paging) {
        return sql.sql("select * from received where id < :before" + (source == null ? "" : " and source = :source")
                        + (station == null ? "" : " and station_id = :station")
                        + (type == null ? "" : " and type = :type") + " order by id desc limit :count")
                .param("before", paging.before())
                .param("source", source == null ? null : source.value())
                .param("station", station)
                .param("type", type)
                .param("count", paging.fetch())
                .query((row, number) -> read(row).view())
                .list();
    }

    /** Newest first, and each once, however often it was sent and however many stations heard it. */
    public List<ReceivedMessage> answers(Question question, boolean simulated, Instant firstAsked, Instant lastAsked) {
        Set<Bits> seen = new HashSet<>();
        return sql
                .sql(
                        "select * from received where source = ? and simulated = ? and at between ? and ? order by id desc limit ?")
                .params(
                        question.ship().value(),
                        simulated,
                        Sql.time(firstAsked),
                        Sql.time(lastAsked.plus(ANSWERS_WITHIN)),
                        MOST_CANDIDATES)
                .query((row, number) -> read(row))
                .list()
                .stream()
                .filter(row -> question.isAnsweredBy(row.message())
                        && seen.add(row.message().payload()))
                .map(Row::view)
                .toList();
    }

    private Row read(ResultSet row) throws SQLException {
        Envelope message = Envelope.open(Bits.ofBytes(row.getBytes("message")).slice(0, row.getInt("bits")))
                .orElseThrow();
        Instant at = Sql.instant(row, "at");
        boolean simulated = row.getBoolean("simulated");
        boolean binary = message.carrier() == Carrier.binary(message.carrier().addressed());
        Bits payload = message.payload();
        Optional<Decoded> decoded = Catalog.decode(message, at);
        return new Row(
                message,
                new ReceivedMessage(
                        row.getLong("id"),
                        at,
                        row.getString("station_id"),
                        simulated,
                        row.getString("channel"),
                        message.source(),
                        vessels.find(message.source(), simulated)
                                .map(vessel -> vessel.particulars().name())
                                .orElse(null),
                        message.destination(),
                        message.carrier().messageId(),
                        binary ? (int) payload.unsigned(0, 10) : null,
                        binary ? (int) payload.unsigned(10, 6) : null,
                        payload.slice(binary ? 16 : 0, payload.length()).toString(),
                        decoded.map(Decoded::edition).orElse(null),
                        decoded.map(Decoded::linkageId).orElse(null),
                        decoded.map(Decoded::content).orElse(null)));
    }
}
