package org.shorecast.messages;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Which messages a list shows. Whatever is null or empty does not narrow it.
 *
 * @param from in force at some time since then
 * @param to in force at some time before then
 * @param words all occur in the title, the request, the author's name, the addressed ship's name or the id
 * @param ids only these messages
 */
public record MessageFilter(
        @Nullable List<MessageState> states,
        @Nullable String type,
        @Nullable String station,
        @Nullable Instant from,
        @Nullable Instant to,
        @Nullable String words,
        @Nullable List<UUID> ids) {

    public MessageFilter(
            @Nullable List<MessageState> states,
            @Nullable String type,
            @Nullable String station,
            @Nullable Instant from,
            @Nullable Instant to,
            @Nullable String words) {
        this(states, type, station, from, to, words, null);
    }
}
