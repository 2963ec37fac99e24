package org.shorecast.traffic;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import tools.jackson.databind.JsonNode;

/**
 * A binary or safety message from someone else.
 *
 * @param data the bits after the FI, or a safety text's, as count and hexadecimal digits
 * @param content absent where the catalogue does not know the message, or its bits fit no layout
 */
public record ReceivedMessage(
        long id,
        Instant at,
        String station,
        boolean simulated,
        @Nullable String channel,
        Mmsi source,
        @Nullable String sourceName,
        @Nullable Mmsi destination,
        int messageId,
        @Nullable Integer dac,
        @Nullable Integer fi,
        String data,
        @Nullable String edition,
        @Nullable Integer linkageId,
        @Nullable JsonNode content) {}
