package org.shorecast.access;

import java.util.Objects;
import org.shorecast.input.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Creates the user "admin" at the first start, and gives it a new password on request. */
@Component
class FirstAdmin implements SmartInitializingSingleton {
    private static final Logger LOG = LoggerFactory.getLogger(FirstAdmin.class);
    private static final String NAME = "admin";

    private final Accounts accounts;
    private final String chosen;
    private final boolean reset;

    FirstAdmin(
            Accounts accounts,
            org.springframework.core.env.ConfigurableEnvironment settings,
            @Value("${shorecast.reset-admin-password}") boolean reset) {
        this.accounts = accounts;
        // Straight from its source: Spring would take "${" in a password for a placeholder.
        this.chosen = settings.getPropertySources().stream()
                .map(source -> source.getProperty("shorecast.admin-password"))
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .findFirst()
                .orElse("");
        this.reset = reset;
    }

    @Override
    public void afterSingletonsInstantiated() {
        if (Passwords.isTooLong(chosen)) {
            throw new Refusal("", "SHORECAST_ADMIN_PASSWORD must be at most " + Passwords.MAX_BYTES + " bytes.");
        }
        String password = chosen.isEmpty() ? Secrets.random(20) : chosen;
        if (reset) {
            accounts.save(NAME, Role.ADMIN, password);
        } else if (!accounts.createFirst(NAME, password)) {
            return;
        }
        if (chosen.isEmpty()) {
            // Not through the log, which may be kept or shipped elsewhere.
            System.out.printf("%nSign in as %s with the password %s%nIt is shown only this once.%n%n", NAME, password);
        } else if (chosen.length() < Passwords.SHORTEST) {
            LOG.warn(
                    "SHORECAST_ADMIN_PASSWORD is shorter than {} characters: change it in the console",
                    Passwords.SHORTEST);
        }
    }
}
