package org.shorecast.access;

/** Who is calling, and how they proved it. */
record Identity(String name, Role role, Proof proof) {
    enum Proof {
        API_KEY,
        PASSWORD,
        COOKIE
    }
}
