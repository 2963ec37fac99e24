package org.shorecast.access;

/** Each role may do all that the ones before it may. */
public enum Role {
    VIEWER,
    OPERATOR,
    ADMIN;

    boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
