package org.shorecast.messages.timetable;

/** Who goes first when several are due, most urgent first. */
public enum Priority {
    /** The first three copies of a cancellation. */
    CANCELLATION,
    DISTRESS,
    /** Met/hydro about to pass its twelve minutes. */
    MET_DEADLINE,
    /** A text whose parent has just gone out. */
    LINKED_TEXT,
    NEW,
    ADDRESSED,
    REPEAT
}
