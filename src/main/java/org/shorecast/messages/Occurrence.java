package org.shorecast.messages;

import java.time.Instant;

/** One period in which a recurring message is in force. */
public record Occurrence(Instant start, Instant end) {}
