package org.shorecast.console;

import java.util.Optional;
import org.shorecast.api.ReadsBack;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
class TemplateSizes implements ReadsBack {
    private final JdbcClient jdbc;

    TemplateSizes(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public Optional<Long> bytes(String route) {
        return route.equals("GET /api/v1/templates")
                ? jdbc.sql("select coalesce(sum(octet_length(request)), 0) from template")
                        .query(Long.class)
                        .optional()
                : Optional.empty();
    }
}
