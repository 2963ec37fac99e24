package org.shorecast.access;

import java.util.Optional;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

/** Who made the request that this thread is serving. */
public final class Caller {
    static final String SYSTEM = "system";

    private Caller() {}

    /** A user's name, "key:" and a key's name, or "system" off a request. */
    public static String name() {
        return identity().map(Identity::name).orElse(SYSTEM);
    }

    /** False for an API key, behind which there may be anybody. */
    public static boolean isPerson() {
        return identity()
                .filter(caller -> caller.proof() != Identity.Proof.API_KEY)
                .isPresent();
    }

    public static boolean isAdmin() {
        return has(Role.ADMIN);
    }

    static boolean has(Role role) {
        return identity().filter(caller -> caller.role().includes(role)).isPresent();
    }

    static Optional<Identity> identity() {
        Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
        return authentication != null && authentication.getPrincipal() instanceof Identity identity
                ? Optional.of(identity)
                : Optional.empty();
    }
}
