package org.shorecast.messages.timetable;

/** How far an addressed message has got. A broadcast is always pending. */
public enum Delivery {
    PENDING,
    DELIVERED,
    /** Every attempt is spent and the ship's radio has not answered. */
    UNCONFIRMED
}
