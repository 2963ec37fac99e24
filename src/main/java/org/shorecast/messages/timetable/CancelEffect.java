package org.shorecast.messages.timetable;

/** What cancelling a message now would do on ships' displays. */
public enum CancelEffect {
    /** No ship can have it, so nothing goes on the air. */
    NOTHING_SENT,
    /** Ships that may have it are sent a cancellation. */
    SHIPS_TOLD,
    /** It has no cancellation on the air: sending stops, and ships that have it may keep showing it. */
    SHIPS_NOT_TOLD
}
