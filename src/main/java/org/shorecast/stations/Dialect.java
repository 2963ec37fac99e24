package org.shorecast.stations;

/** The sentences in which a station takes what it is to send. */
public enum Dialect {
    /** BBM and ABM: the transponder adds the header, retries, and answers with ABK. */
    BBM,
    /** Whole messages as VDM, in slots that the station picks. */
    VDM,
    /** Whole messages as VDM, each after a TSA that names a reserved slot. */
    TSA
}
