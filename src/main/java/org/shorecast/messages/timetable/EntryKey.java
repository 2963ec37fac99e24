package org.shorecast.messages.timetable;

import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/**
 * What stays the same when a revision replaces a part rather than drops it.
 *
 * @param partGroup the parts that share a linkage ID; {@link #UNLINKED} for those without one
 * @param place the part's position within its group
 */
@Embeddable
record EntryKey(String stationId, @Nullable Integer destination, int partGroup, int place) {
    static final int UNLINKED = -1;
}
