package org.shorecast.access;

import org.springframework.security.core.AuthenticatedPrincipal;

/** Who is calling, and how they proved it. */
record Identity(String name, Role role, Proof proof) implements AuthenticatedPrincipal {
    @Override
    public String getName() {
        return name;
    }

    enum Proof {
        API_KEY,
        PASSWORD,
        COOKIE
    }
}
