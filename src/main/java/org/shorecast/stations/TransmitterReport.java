package org.shorecast.stations;

/** What only dispatch knows of a station's health. */
public interface TransmitterReport {
    /** Kept apart from the link's state: a port can be alive while the transmitter is not. */
    enum Transmitter {
        OK,
        FAILING,
        UNKNOWN
    }

    /** By the latest request that the station has answered or left unanswered. */
    Transmitter transmitter(String stationId);

    /** What the last 60 seconds have taken from the slot budget. */
    int slotsUsed(String stationId);
}
