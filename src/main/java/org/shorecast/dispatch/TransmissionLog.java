package org.shorecast.dispatch;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Envelope;
import org.shorecast.ais.Mmsi;
import org.shorecast.database.Sql;
import org.shorecast.messages.Outcome;
import org.shorecast.messages.timetable.Origin;
import org.shorecast.messages.timetable.Origin.FromMessage;
import org.shorecast.messages.timetable.Origin.FromSite;
import org.shorecast.nmea.Channel;
import org.shorecast.stations.Handover;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.core.simple.JdbcClient.StatementSpec;
import org.springframework.stereotype.Component;

/** The record of every transmission, as the dispatchers write it and read it back. */
@Component
class TransmissionLog {
    private final JdbcClient jdbc;

    TransmissionLog(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Transmission record(Origin origin, Handover handover, int requestId, List<String> sentences, Instant now) {
        Envelope message = handover.message();
        Handover.Booking booking = handover.booking();
        Transmission.Status status =
                Transmission.recorded(handover.station(), message, now, booking == null ? now : booking.at());
        Mmsi destination = message.destination();
        StatementSpec insert = jdbc.sql("""
                        insert into transmission (station_id, simulated, message_id, revision, family_id, airing_id,
                            generation, site_id, broadcast, part, cancellation, destination, channel, slots, message,
                            request_id, sentences, at, outcome, outcome_at, detail, deadline, charged, charged_at)
                        values (:station, :simulated, :messageId, :revision, :family, :airing,
                            :generation, :site, :broadcast, :part, :cancellation, :destination, :channel, :slots, :message,
                            :requestId, :sentences, :at, :outcome, :outcomeAt, :detail, :deadline, :charged, :chargedAt)
                        returning id""")
                .param("station", handover.station().id())
                .param("simulated", handover.station().simulated())
                .param("destination", destination == null ? null : destination.value())
                .param("channel", handover.channel().name())
                .param("slots", message.slots())
                .param("message", message.toBits().toBytes())
                .param("requestId", requestId)
                .param("sentences", sentences.toArray(String[]::new))
                .param("at", Sql.time(now));
        long id = with(with(insert, origin), status).query(Long.class).single();
        return new Transmission(id, origin, message, requestId, handover.channel(), now, status);
    }

    void update(Transmission transmission) {
        with(jdbc.sql("""
                        update transmission set outcome = :outcome, outcome_at = :outcomeAt, detail = :detail,
                            deadline = :deadline, charged = :charged, charged_at = :chargedAt
                        where id = :id"""), transmission.status())
                .param("id", transmission.id())
                .update();
    }

    /** For one that was certainly never written. */
    void erase(Transmission transmission) {
        jdbc.sql("delete from transmission where id = ?")
                .param(transmission.id())
                .update();
    }

    /** Moves what still counts against the budget, or awaits an answer, with the clock. The record's times stay. */
    void scheduler(String stationId, Duration step, Instant now) {
        jdbc.sql("""
                        update transmission set charged_at = charged_at + :step * interval '1 ms',
                            deadline = deadline + :step * interval '1 ms'
                        where station_id = :station and charged_at > :since""")
                .param("step", step.toMillis())
                .param("station", stationId)
                .param("since", Sql.time(now.minus(step).minus(RecentTransmissions.MEMORY)))
                .update();
    }

    /** What a dispatcher that starts now must know of its predecessor's work, oldest first. */
    List<Transmission> recent(String stationId, Instant now) {
        // Left by a clock that was ahead, or was set back while no dispatcher watched: it counts as just sent.
        jdbc.sql("""
                        update transmission set charged_at = :now, deadline = case when deadline is not null then cast(:now as timestamptz) end
                        where station_id = :station and charged_at > :horizon""")
                .param("station", stationId)
                .param("now", Sql.time(now))
                .param("horizon", Sql.time(now.plus(Duration.ofMinutes(1))))
                .update();
        return jdbc.sql("""
                        select * from transmission where id in (
                            (select id from transmission where station_id = :station order by id desc limit :kept)
                            union select id from transmission where station_id = :station and charged_at > :since
                            union select id from transmission where station_id = :station and deadline is not null)
                        order by id""")
                .param("station", stationId)
                .param("kept", RecentTransmissions.ALWAYS_KEPT)
                .param("since", Sql.time(now.minus(RecentTransmissions.MEMORY)))
                .query((row, n) -> transmission(row))
                .list();
    }

    /** Newest first. */
    List<Transmission> latest(String stationId) {
        return jdbc.sql("select * from transmission where station_id = ? order by id desc limit 200")
                .param(stationId)
                .query((row, n) -> transmission(row))
                .list();
    }

    /** What counts against a station's budget now. */
    List<SlotBudget.Charge> charges(String stationId, Instant now) {
        return jdbc.sql("select charged_at, slots, charged from transmission where station_id = ? and charged_at > ?")
                .params(stationId, Sql.time(now.minus(SlotBudget.WINDOW)))
                .query((row, n) -> new SlotBudget.Charge(
                        Sql.instant(row, "charged_at"), row.getInt("slots"), row.getInt("charged")))
                .list();
    }

    record LastBroadcast(Instant at, Channel channel) {}

    /** The start of the latest round that was not refused or left in doubt. */
    Optional<LastBroadcast> lastBroadcast(String stationId, String siteId, String broadcast) {
        return jdbc.sql("""
                        select at, channel from (select * from transmission where site_id = ? order by id desc limit 1000) t
                        where station_id = ? and broadcast = ? and part = 0 and outcome not in ('REFUSED', 'UNKNOWN')
                        order by id desc limit 1""")
                .params(siteId, stationId, broadcast)
                .query((row, n) -> new LastBroadcast(Sql.instant(row, "at"), Channel.valueOf(row.getString("channel"))))
                .optional();
    }

    private static StatementSpec with(StatementSpec statement, Origin origin) {
        FromMessage copy = origin instanceof FromMessage message ? message : null;
        FromSite site = origin instanceof FromSite broadcast ? broadcast : null;
        return statement
                .param("part", origin.part())
                .param("cancellation", copy != null && copy.cancellation())
                .param("messageId", copy == null ? null : copy.messageId())
                .param("revision", copy == null ? null : copy.revision())
                .param("family", copy == null ? null : copy.familyId())
                .param("airing", copy == null ? null : copy.entryId())
                .param("generation", copy == null ? null : copy.generation())
                .param("site", site == null ? null : site.siteId())
                .param("broadcast", site == null ? null : site.broadcast());
    }

    private static StatementSpec with(StatementSpec statement, Transmission.Status status) {
        return statement
                .param("outcome", status.outcome().name())
                .param("outcomeAt", Sql.time(status.outcomeAt()))
                .param("detail", status.detail(), Types.VARCHAR)
                .param("deadline", Sql.time(status.deadline()), Types.TIMESTAMP_WITH_TIMEZONE)
                .param("charged", status.charged())
                .param("chargedAt", Sql.time(status.chargedAt()));
    }

    private static Transmission transmission(ResultSet row) throws SQLException {
        return new Transmission(
                row.getLong("id"),
                origin(row),
                Envelope.openAny(Bits.ofBytes(row.getBytes("message"))).orElseThrow(),
                row.getInt("request_id"),
                Channel.valueOf(row.getString("channel")),
                Sql.instant(row, "at"),
                new Transmission.Status(
                        Outcome.valueOf(row.getString("outcome")),
                        Sql.instant(row, "outcome_at"),
                        row.getString("detail"),
                        Sql.optionalInstant(row, "deadline"),
                        row.getInt("charged"),
                        Sql.instant(row, "charged_at")));
    }

    private static Origin origin(ResultSet row) throws SQLException {
        if (row.getString("site_id") != null) {
            return new FromSite(row.getString("site_id"), row.getString("broadcast"), row.getInt("part"));
        }
        return new FromMessage(
                row.getObject("family_id", UUID.class),
                row.getLong("airing_id"),
                row.getInt("generation"),
                row.getObject("message_id", UUID.class),
                row.getInt("revision"),
                row.getInt("part"),
                row.getBoolean("cancellation"));
    }
}
