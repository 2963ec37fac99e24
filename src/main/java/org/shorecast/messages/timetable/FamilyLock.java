package org.shorecast.messages.timetable;

import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Whoever changes a message, its linked texts or their entries takes this one lock first, and reads only after. */
@Component
public class FamilyLock {
    private final JdbcClient jdbc;

    FamilyLock(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Held until the transaction ends. */
    public void take(UUID messageId) {
        jdbc.sql("""
                        select 1 from message where id = (select coalesce(parent_id, id) from message where id = ?)
                        for no key update""").param(messageId).query().listOfRows();
    }
}
