/** Zones: areas in which a ship that meets some conditions is sent a safety text. */
@NullMarked
package org.shorecast.zones;

import org.jspecify.annotations.NullMarked;
