package org.shorecast.sites.feeds;

import java.util.List;
import org.shorecast.formats.readings.Reading;

/**
 * What one look at a feed gave. A feed of several products may have both readings and failures.
 */
public record Harvest(List<Reading> readings, List<String> warnings, List<String> failures) {}
