package org.shorecast.messages.timetable;

import java.util.UUID;

/** A copy may have changed a message's state or alarms. Published inside the transaction that holds the message's lock. */
public record Progressed(UUID messageId) {}
