package org.shorecast.dispatch;

import java.util.List;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Envelope;
import org.shorecast.api.Events;
import org.shorecast.database.Sql;
import org.shorecast.traffic.Overheard;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Notes on a transmission that another of our stations heard it: the only proof that it left the antenna. */
@Component
class OverheardTransmissions {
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
                .ifPresent(sent -> {
                    int changed = jdbc.sql(
                                    "update transmission set heard_by = heard_by || :station::text where id = :id and :station <> all(heard_by)")
                            .param("station", heard.station().id())
                            .param("id", sent.id())
                            .update();
                    if (changed > 0) {
                        events.publish("transmission", sent.owner());
                    }
                });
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
                .query((row, number) -> new Candidate(
                        row.getLong("id"),
                        Envelope.open(Bits.ofBytes(row.getBytes("message"))).orElseThrow(),
                        row.getString("owner")))
                .list();
    }
}
