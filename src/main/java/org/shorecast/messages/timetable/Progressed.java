package org.shorecast.messages.timetable;

import java.util.UUID;

/** A turn may have changed a message's state. Published inside the transaction that holds the message's lock. */
public record Progressed(UUID messageId) {}
