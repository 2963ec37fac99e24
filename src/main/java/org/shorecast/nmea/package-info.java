/** The sentences of IEC 61162 that pass between Shorecast and a transponder. */
@NullMarked
package org.shorecast.nmea;

import org.jspecify.annotations.NullMarked;
