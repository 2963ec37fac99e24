package org.shorecast.cluster;

import java.util.UUID;

/** The sole right to run one station or one site's feeds. It is never regained: a new tenure gives a new lease. */
public final class Lease {
    private final String kind;
    private final String id;
    private final Tenure tenure;

    Lease(String kind, String id, Tenure tenure) {
        this.kind = kind;
        this.id = id;
        this.tenure = tenure;
    }

    /** Whether to act now. Ask at the last moment: the process may have been paused since the database agreed. */
    public boolean isSafe() {
        return tenure.isSafe();
    }

    /** What it covers must be closed, for the next holder to open. */
    public boolean isLost() {
        return tenure.isOver();
    }

    String kind() {
        return kind;
    }

    String id() {
        return id;
    }

    UUID token() {
        return tenure.token();
    }
}
