package org.shorecast.access;

import java.util.List;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;

/** For tests that call a controller without a request. */
public final class Callers {
    private Callers() {}

    /** Until the security context is cleared. */
    public static void becomeAdmin() {
        SecurityContextHolder.getContext()
                .setAuthentication(UsernamePasswordAuthenticationToken.authenticated(
                        new Identity("admin", Role.ADMIN, Identity.Proof.PASSWORD), null, List.of()));
    }
}
