package org.shorecast.access;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shorecast.api.Events;
import org.shorecast.database.Sql;
import org.springframework.http.ResponseCookie;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Browsers' sign-ins. They are kept in the database, so a restart does not sign the watch out. */
@Component
class SignIns {
    static final String COOKIE = "SHORECAST_SESSION";

    private static final Duration IDLE = Duration.ofHours(12);
    private static final Duration LONGEST = Duration.ofDays(30);
    private static final Duration TOUCH_EVERY = Duration.ofMinutes(5);

    private final JdbcClient sql;
    private final Events events;
    private final Clock clock;

    private record Found(Identity identity, Instant usedAt) {}

    SignIns(JdbcClient sql, Events events, Clock clock) {
        this.events = events;
        this.sql = sql;
        this.clock = clock;
    }

    static ResponseCookie.ResponseCookieBuilder cookie(String token, HttpServletRequest request) {
        return ResponseCookie.from(COOKIE, token)
                .path("/")
                .httpOnly(true)
                .sameSite("Strict")
                .secure(request.isSecure());
    }

    String start(String name) {
        return start(name, null, null);
    }

    /** A guest's role is not checked again, so the sign-in ends after twelve hours however busy it is. */
    String startGuest(String name, Role role) {
        return start(null, name, role.name());
    }

    private String start(@Nullable String account, @Nullable String guest, @Nullable String guestRole) {
        String token = Secrets.random(44);
        Instant now = clock.instant();
        sql.sql("delete from sign_in where used_at < ?")
                .param(Sql.time(now.minus(IDLE)))
                .update();
        sql.sql("insert into sign_in values (?, ?, ?, ?, ?, ?)")
                .params(Arrays.asList(Secrets.hash(token), account, guest, guestRole, Sql.time(now), Sql.time(now)))
                .update();
        return token;
    }

    Optional<Identity> find(String token) {
        Instant now = clock.instant();
        String hash = Secrets.hash(token);
        Optional<Found> found = sql.sql("""
                        select coalesce(name, guest) as name, coalesce(role, guest_role) as role, used_at
                        from sign_in left join account on name = account
                        where token_hash = ? and (case when guest is null then used_at else started_at end) > ?
                        and started_at > ?""")
                .params(hash, Sql.time(now.minus(IDLE)), Sql.time(now.minus(LONGEST)))
                .query((row, n) -> new Found(
                        new Identity(row.getString("name"), Role.valueOf(row.getString("role")), Identity.Proof.COOKIE),
                        Sql.instant(row, "used_at")))
                .optional();
        if (found.isPresent() && found.get().usedAt().plus(TOUCH_EVERY).isBefore(now)) {
            sql.sql("update sign_in set used_at = ? where token_hash = ?")
                    .params(Sql.time(now), hash)
                    .update();
        }
        return found.map(Found::identity);
    }

    void end(String token) {
        sql.sql("delete from sign_in where token_hash = ? returning coalesce(account, guest)")
                .param(Secrets.hash(token))
                .query(String.class)
                .optional()
                .ifPresent(events::credentialsChanged);
    }

    void endAll(String name) {
        sql.sql("delete from sign_in where account = ?").param(name).update();
        events.credentialsChanged(name);
    }
}
