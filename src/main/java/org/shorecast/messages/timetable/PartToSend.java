package org.shorecast.messages.timetable;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Carrier;

/**
 * What a timetable entry sends, as the latest revision has it.
 *
 * @param follower a text that goes out after the part whose linkage ID it shares
 * @param repeats false for a follower without an interval of its own
 * @param endsAt as ships are given it, which is sooner than the author's if the duration field cannot reach that; of a mark, when displays will have dropped it
 */
@Embeddable
@SuppressWarnings("ArrayRecordComponent") // Columns; never compared or changed.
record PartToSend(
        int revision,
        int part,
        int pool,
        @Nullable Integer linkageId,
        @Enumerated(EnumType.STRING) Carrier carrier,
        byte[] payload,
        byte @Nullable [] cancellation,
        boolean distress,
        boolean urgent,
        boolean metHydro,
        boolean draftLayout,
        boolean follower,
        boolean repeats,
        long everyMs,
        @Nullable Instant endsAt) {

    Duration every() {
        return Duration.ofMillis(everyMs);
    }
}
