package org.shorecast.messages;

import java.time.Instant;
import java.util.UUID;
import tools.jackson.databind.JsonNode;

/** A new message or a revision that goes out only once somebody other than its author has approved it. */
public record ApprovalView(UUID id, UUID message, JsonNode request, String by, Instant at) {}
