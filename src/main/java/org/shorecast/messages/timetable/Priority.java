package org.shorecast.messages.timetable;

/** Who goes first when several are due, most urgent first. */
public enum Priority {
    /** A new or revised distress notice. It alone may use the room that a station keeps for distress. */
    DISTRESS,
    /** Met/hydro about to pass its twelve minutes. */
    MET_DEADLINE,
    /** The later copies of a distress notice, and its text. */
    DISTRESS_REPEAT,
    /** A new or revised message that its author has marked as urgent. */
    URGENT,
    /** The first copy of a cancellation. */
    CANCELLATION,
    /** A text whose parent has just gone out. */
    LINKED_TEXT,
    /** A mark that has waited so long that displays may soon drop it. */
    MARK_OVERDUE,
    NEW,
    ADDRESSED,
    /** The second and third copies of a cancellation. */
    CANCELLATION_REPEAT,
    MARK_REPEAT,
    REPEAT
}
