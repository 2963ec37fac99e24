/** Readings of weather and water. */
@NullMarked
package org.shorecast.catalog.weather;

import org.jspecify.annotations.NullMarked;
