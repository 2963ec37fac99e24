package org.shorecast.cluster;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.shorecast.input.Json;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Gives each thing of a kind to one instance at a time: the first that asks, for as long as it stays a member. */
@Component
public class Leases {
    static final String FREED = "lease";

    private final Membership membership;
    private final Peers peers;
    private final JdbcClient jdbc;

    Leases(Membership membership, Peers peers, JdbcClient jdbc) {
        this.membership = membership;
        this.peers = peers;
        this.jdbc = jdbc;
    }

    public String instanceName() {
        return membership.name();
    }

    public boolean isAlone() {
        return jdbc.sql("select count(*) < 2 from member").query(Boolean.class).single();
    }

    /** Takes those of the wanted that are free and gives up all others, which must have been closed first. */
    public Map<String, Lease> hold(String kind, Collection<String> wanted) {
        Tenure tenure = membership.tenure().filter(current -> !current.isOver()).orElse(null);
        if (tenure == null) {
            return Map.of();
        }
        String[] ids = wanted.stream().sorted().toArray(String[]::new);
        int freed = jdbc.sql("delete from lease where kind = ? and holder = ? and id <> all (?)")
                .params(kind, tenure.token(), ids)
                .update();
        if (freed > 0) {
            peers.tell(FREED, kind);
        }
        jdbc.sql("""
                        insert into lease (kind, id, holder) select ?, unnest(?), token from member where token = ?
                        on conflict do nothing""").params(kind, ids, tenure.token()).update();
        var held = new HashMap<String, Lease>();
        jdbc.sql("select id from lease where kind = ? and holder = ?")
                .params(kind, tenure.token())
                .query(row -> {
                    held.put(row.getString(1), new Lease(kind, row.getString(1), tenure));
                });
        return held;
    }

    /** Whether the lease stands. If so it cannot pass to another until the caller's transaction ends, or is ended. */
    public boolean fence(Lease lease) {
        return !jdbc.sql("select 1 from lease where kind = ? and id = ? and holder = ? for share")
                .params(lease.kind(), lease.id(), lease.token())
                .query()
                .listOfRows()
                .isEmpty();
    }

    /** The name of the instance that holds each thing of a kind. */
    public Map<String, String> holders(String kind) {
        var holders = new HashMap<String, String>();
        jdbc.sql("select id, name from lease join member on token = holder where kind = ? and expires_at > now()")
                .param(kind)
                .query(row -> {
                    holders.put(row.getString(1), row.getString(2));
                });
        return holders;
    }

    /** Leaves a note for the other instances, which lasts as long as the lease. Never blocks. */
    public void note(Lease lease, String topic, Object value) {
        String body = Json.MAPPER.writeValueAsString(value);
        peers.inTurn(() -> jdbc.sql("""
                        insert into lease_note select kind, id, ?, ? from lease where kind = ? and id = ? and holder = ?
                        on conflict (kind, id, topic) do update set body = excluded.body""")
                .params(topic, body, lease.kind(), lease.id(), lease.token())
                .update());
    }

    public <T> Optional<T> noted(String kind, String id, String topic, Class<T> type) {
        return jdbc.sql("select body from lease_note where kind = ? and id = ? and topic = ?")
                .params(kind, id, topic)
                .query(String.class)
                .optional()
                .map(body -> Json.MAPPER.readValue(body, type));
    }
}
