package org.shorecast.nmea;

/** Why a line could not be read. */
public enum Damage {
    /** A boot banner, a comment, or the noise of a wrong baud rate. */
    NOT_A_SENTENCE,
    TOO_LONG,
    CHECKSUM,
    MALFORMED,
    MISSING_FRAGMENT
}
