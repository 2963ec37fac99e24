package org.shorecast.zones;

import java.util.Set;

/** How far a zone's text has got with one ship. */
enum ZoneEventStatus {
    /** It waits for an operator to send or dismiss it. */
    PROPOSED,
    DISMISSED,
    /** It had not gone out when she left, or when the zone stopped acting. */
    DROPPED,
    /** It was not sent, because the zone or the station had reached its cap. */
    CAPPED,
    AWAITING_APPROVAL,
    QUEUED,
    /** It was handed to the station, and her radio has not answered yet. */
    SENT,
    ACKNOWLEDGED,
    /** It went out, or may have, and her radio never answered. */
    UNACKNOWLEDGED,
    /** It could not be sent. */
    FAILED;

    static final Set<ZoneEventStatus> OPEN = Set.of(PROPOSED, AWAITING_APPROVAL, QUEUED, SENT);

    /** A text has gone out, or is on its way. */
    boolean usesAir() {
        return this != PROPOSED && this != DISMISSED && !cameToNothing();
    }

    boolean cameToNothing() {
        return this == DROPPED || this == CAPPED || this == FAILED;
    }
}
