/** Readings from agencies, instruments and loggers, brought to the units of the met/hydro message. */
@NullMarked
package org.shorecast.formats.readings;

import org.jspecify.annotations.NullMarked;
