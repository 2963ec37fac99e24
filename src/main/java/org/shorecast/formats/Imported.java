package org.shorecast.formats;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.catalog.Recurrence;
import tools.jackson.databind.JsonNode;

/**
 * What a file holds, as contents for the author to choose from and complete.
 *
 * @param sources the texts of the warnings that items were read from
 */
public record Imported(
        String format,
        List<Item> items,
        List<String> warnings,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
        List<Source> sources) {
    public Imported(String format, List<Item> items, List<String> warnings) {
        this(format, items, warnings, List.of());
    }

    /**
     * @param content lacks only what a file cannot know, such as the kind of notice
     * @param doubts why it needs a look before it is sent; they are among the file's warnings too
     * @param remarks what else the file has of it, which cannot change its shape
     * @param cancels the warnings that its own warning cancels
     * @param source an index of {@link Imported#sources}
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Item(
            String name,
            JsonNode content,
            @Nullable Recurrence recurrence,
            List<String> doubts,
            List<String> remarks,
            List<String> cancels,
            @Nullable Integer source) {
        public Item(String name, JsonNode content) {
            this(name, content, null, List.of(), List.of(), List.of(), null);
        }
    }

    /** A warning as it was written. Words without a mark were not used. */
    public record Source(String text, List<Mark> marks) {}

    /**
     * What became of some words of a source.
     *
     * @param start counted in UTF-16 units from 0, up to but not including {@code end}
     */
    public record Mark(int start, int end, Use use, String note) {}

    public enum Use {
        @JsonProperty("used")
        USED,
        /** Understood, and of no use for a notice. */
        @JsonProperty("unused")
        UNUSED,
        @JsonProperty("doubtful")
        DOUBTFUL
    }
}
