package org.shorecast.zones;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A ship that has met a zone's conditions in two reports running.
 *
 * @param heardBy the zone's stations that hear her, the best first
 */
record Encounter(
        ZoneDefinition zone, Sighting sighting, @Nullable String name, boolean inside, List<String> heardBy) {}
