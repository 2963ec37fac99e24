package org.shorecast.messages;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import tools.jackson.databind.JsonNode;

/**
 * A new message or a revision that goes out only once somebody other than its authors has approved it.
 *
 * @param by who asked for it to be sent
 * @param authors all who cannot approve it: that person, and whoever wrote what nobody has approved yet
 * @param linkedTexts what goes out with it, and is approved with it
 */
public record ApprovalView(
        UUID id,
        UUID message,
        JsonNode request,
        String by,
        Instant at,
        List<String> authors,
        List<AccompanyingText> linkedTexts) {

    public record AccompanyingText(UUID id, int revision, String text, String by) {}

    /** @deprecated give its authors and linked texts too */
    @Deprecated
    public ApprovalView(UUID id, UUID message, JsonNode request, String by, Instant at) {
        this(id, message, request, by, at, List.of(by), List.of());
    }
}
