package org.shorecast.messages.timetable;

/** What the end of one copy means for the next one. */
public enum Result {
    /** It went out, or nobody says otherwise and nobody was expected to. */
    SENT,
    /** The station said nothing: it counts as sent, and goes again should the link turn out to have been down. */
    DOUBTFUL,
    DELIVERED,
    REFUSED,
    /** The link failed during the write: ships may have it, but it goes again. */
    INTERRUPTED,
    NOT_WRITTEN
}
