package org.shorecast.messages;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shorecast.api.ReadsBack;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Publishing, approving and listing revisions read whole requests back. */
@Component
class StoredRequestSizes implements ReadsBack {
    private static final String ID = "(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})";
    private static final Map<Pattern, String> ROWS = Map.of(
            Pattern.compile("POST /api/v1/messages/" + ID + "/publish"), "message where id",
            Pattern.compile("POST /api/v1/approvals/" + ID + "/approve"), "approval where id",
            Pattern.compile("GET /api/v1/messages/" + ID + "/revisions"), "revision where message_id");

    private final JdbcClient jdbc;

    StoredRequestSizes(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public Optional<Long> bytes(String route) {
        for (Map.Entry<Pattern, String> rows : ROWS.entrySet()) {
            Matcher found = rows.getKey().matcher(route);
            if (found.matches()) {
                return jdbc.sql("select coalesce(sum(octet_length(request)), 0) from " + rows.getValue() + " = ?::uuid")
                        .param(found.group(1))
                        .query(Long.class)
                        .optional();
            }
        }
        return Optional.empty();
    }
}
