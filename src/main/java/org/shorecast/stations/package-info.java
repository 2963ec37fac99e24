/** Base stations: their settings, their lines and their health. */
@NullMarked
package org.shorecast.stations;

import org.jspecify.annotations.NullMarked;
