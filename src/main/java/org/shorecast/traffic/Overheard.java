package org.shorecast.traffic;

import java.time.Instant;
import org.shorecast.ais.Envelope;
import org.shorecast.stations.Station;

/** A station heard a message that bears the MMSI of one of ours, or a mark. Listeners may use the database. */
public record Overheard(Station station, Instant at, Envelope message) {}
