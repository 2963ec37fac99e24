/** AIS Messages 1 to 27 as JSON-AIS, with the member names that gpsd uses. */
@NullMarked
package org.shorecast.decoder;

import org.jspecify.annotations.NullMarked;
