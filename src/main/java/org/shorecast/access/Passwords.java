package org.shorecast.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shorecast.input.Input;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

/** Checks passwords: slowly for one that is new, and quickly for one that was right a moment ago. */
@Component
class Passwords {
    static final int SHORTEST = 8;
    /** All that bcrypt reads. */
    static final int MAX_BYTES = 72;

    private final PasswordEncoder encoder = PasswordEncoderFactories.createDelegatingPasswordEncoder();
    private final String pepper = Secrets.random(32);
    /** The stored hash is part of the key, so a changed password is not remembered. */
    private final Cache<String, Boolean> verified = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofMinutes(5))
            .maximumSize(1000)
            .build();

    private final JdbcClient sql;
    private final FailedSignIns failures;

    private record Stored(String passwordHash, Role role) {}

    Passwords(JdbcClient sql, FailedSignIns failures) {
        this.sql = sql;
        this.failures = failures;
    }

    static @Nullable String readNew(Input input) {
        String password = input.text(1000);
        if (password != null && (password.length() < SHORTEST || isTooLong(password))) {
            input.fault("must be at least " + SHORTEST + " characters and at most " + MAX_BYTES + " bytes");
            return null;
        }
        return password;
    }

    static boolean isTooLong(String password) {
        return password.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES;
    }

    String hash(String password) {
        return Objects.requireNonNull(encoder.encode(password));
    }

    /** The user's role, if the password is right. Throws a 429 while this address has to wait. */
    Optional<Role> check(String name, String password, String address) {
        Optional<Stored> stored = name.matches(Accounts.NAME)
                ? sql.sql("select password_hash, role from account where name = ?")
                        .param(name)
                        .query((row, n) -> new Stored(row.getString(1), Role.valueOf(row.getString(2))))
                        .optional()
                : Optional.empty();
        boolean right = failures.attempt(
                address,
                name,
                () -> matches(password, stored.map(Stored::passwordHash).orElse(null)));
        return stored.filter(user -> right).map(Stored::role);
    }

    private boolean matches(String password, @Nullable String hash) {
        if (hash == null || isTooLong(password)) {
            // Takes as long as a real check, so that the time does not tell which names exist.
            hash(pepper);
            return false;
        }
        return verified.get(
                        Secrets.hash(pepper + hash + password), key -> encoder.matches(password, hash) ? true : null)
                != null;
    }
}
