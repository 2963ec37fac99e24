package org.shorecast.stations;

/** Something that depends on stations, and may object (with a conflict) to a change that would strand it. */
public interface StationUse {
    default void beforeChange(Station before, Station after) {}

    /** Once nobody has objected, in the same transaction. */
    default void afterChange(Station before, Station after) {}

    /** With {@code force}, an admin accepts that cancellations still owed are never sent. */
    void beforeDelete(Station station, boolean force);
}
