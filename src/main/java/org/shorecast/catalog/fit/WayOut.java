package org.shorecast.catalog.fit;

import org.shorecast.catalog.Fit;

/**
 * A {@code fit} that the author could ask for, and what would come of it.
 *
 * @param toleranceM 0 if it needs none
 */
record WayOut(Fit fit, double toleranceM, Plan plan) {}
