package org.shorecast.messages;

import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import java.util.UUID;

/** What only dispatch knows, and a message's author wants to. */
public interface DispatchReport {
    /** The newest transmission of each message that has one. */
    Map<UUID, LastTransmission> latest(Collection<UUID> messageIds);

    /** Slots a minute that a station's site broadcasts ask for. */
    double siteLoad(String stationId);

    /** It may be of an earlier revision, or a copy from before a cancellation that has yet to go out. */
    record LastTransmission(
            Instant at, Outcome outcome, String station, boolean simulated, int revision, boolean cancellation) {}
}
