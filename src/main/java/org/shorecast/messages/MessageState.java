package org.shorecast.messages;

/** Where a message stands. */
public enum MessageState {
    DRAFT,
    /** A draft that goes out once a second person has approved it. */
    AWAITING_APPROVAL,
    /** Published, but more than a day before its start: nothing is sent yet. */
    SCHEDULED,
    ACTIVE,
    /** The addressed ship's radio has acknowledged every part. */
    DELIVERED,
    /** Every attempt to reach the addressed ship is spent. */
    UNCONFIRMED,
    /** The original has stopped, and its cancellation is being repeated. */
    CANCELLING,
    CANCELLED,
    EXPIRED
}
