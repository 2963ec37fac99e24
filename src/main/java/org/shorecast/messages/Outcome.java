package org.shorecast.messages;

/** What became of a transmission. Never more than the transponder said. */
public enum Outcome {
    /** On the line to the station, which has not said anything yet. */
    WRITTEN,
    /** The station says that it went on the air. */
    TRANSMITTED,
    /** The addressed ship's radio confirmed it. That says nothing of its display. */
    ACKNOWLEDGED,
    /** It went on the air, and the addressed ship's radio did not answer. */
    UNACKNOWLEDGED,
    /** The station says that it did not send it. */
    REFUSED,
    /** It may or may not have gone out. */
    UNKNOWN
}
