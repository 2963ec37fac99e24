package org.shorecast.dispatch;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Envelope;
import org.shorecast.api.Events;
import org.shorecast.database.Sql;
import org.shorecast.stations.Station;
import org.shorecast.traffic.Overheard;
import org.shorecast.traffic.OwnMarks;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Notes on a transmission that another of our stations heard it: the only proof that it left the antenna. */
@Component
class OverheardTransmissions implements OwnMarks {
    private static final int LOOK_BACK = 200;

    private final JdbcClient jdbc;
    private final Events events;

    private record Candidate(long id, Envelope message, String owner) {}

    OverheardTransmissions(JdbcClient jdbc, Events events) {
        this.jdbc = jdbc;
        this.events = events;
    }

    @EventListener
    void on(Overheard heard) {
        candidates(heard).stream()
                .filter(sent -> RecentTransmissions.sameContent(sent.message(), heard.message()))
                .findFirst()
                .ifPresent(sent -> note(sent, heard.station()));
    }

    /** A mark does not bear its sender's MMSI, so ours is known by its bits. */
    @Override
    public Sender senderOf(Overheard heard) {
        Optional<Candidate> sent = jdbc.sql("""
            select id, message, message_id::text as owner from transmission
            where get_byte(message, 0) >> 2 = 21 and substring(message from 2 for 33) = substring(:message from 2 for 33)
            and at between :since and :at and simulated = :simulated order by id desc limit 1""")
                .param("message", heard.message().toBits().toBytes())
                .param("simulated", heard.station().simulated())
                .param("since", Sql.time(heard.at().minus(RecentTransmissions.MEMORY)))
                .param("at", Sql.time(heard.at().plus(Transmission.STATION_DELAY)))
                .query((row, number) -> candidate(row))
                .optional();
        if (sent.isPresent()) {
            note(sent.get(), heard.station());
            return Sender.US;
        }
        boolean ourMmsi = jdbc.sql("""
            select exists (select from aid_mmsi where mmsi = :mmsi) or exists (select from aid_mmsi_use
                where mmsi = :mmsi and simulated = :simulated and rests_until is null)""")
                .param("mmsi", heard.message().source().value())
                .param("simulated", heard.station().simulated())
                .query(Boolean.class)
                .single();
        return ourMmsi ? Sender.OTHER_UNDER_OUR_MMSI : Sender.OTHER;
    }

    private void note(Candidate sent, Station hearer) {
        int changed = jdbc.sql("""
            update transmission set heard_by = heard_by || :station::text
            where id = :id and :station <> all(heard_by) and station_id <> :station and outcome <> 'REFUSED'""")
                .param("station", hearer.id())
                .param("id", sent.id())
                .update();
        if (changed > 0) {
            events.publish("transmission", sent.owner());
        }
    }

    private static Candidate candidate(ResultSet row) throws SQLException {
        return new Candidate(
                row.getLong("id"),
                Envelope.openAny(Bits.ofBytes(row.getBytes("message"))).orElseThrow(),
                row.getString("owner"));
    }

    /** Newest first: a repeat has the same bits as the transmissions before it. */
    private List<Candidate> candidates(Overheard heard) {
        return jdbc.sql("""
                select t.id, t.message, coalesce(t.message_id::text, t.site_id) as owner
                from station s, lateral (select * from transmission where station_id = s.id order by id desc limit :count) t
                where s.mmsi = :source and s.id <> :hearer and t.simulated = :simulated
                and t.outcome <> 'REFUSED' and t.at between :since and :at
                order by t.id desc""")
                .param("count", LOOK_BACK)
                .param("source", heard.message().source().value())
                .param("hearer", heard.station().id())
                .param("simulated", heard.station().simulated())
                .param("since", Sql.time(heard.at().minus(RecentTransmissions.MEMORY)))
                .param("at", Sql.time(heard.at()))
                .query((row, number) -> candidate(row))
                .list();
    }
}
