package org.shorecast.messages;

import java.time.Instant;
import java.util.List;
import org.shorecast.messages.timetable.DueTransmission;
import org.shorecast.stations.Station;

/** What only dispatch can work out: when a station will get round to what waits on it. */
public interface QueueForecast {
    /**
     * When each copy should be handed over, if nothing more urgent comes.
     *
     * @param queue in the order of sending
     */
    List<Instant> handoverTimes(Station station, List<DueTransmission> queue, Instant now);
}
