/** What ships report. A shore station asks for these and reads them. */
@NullMarked
package org.shorecast.catalog.ship;

import org.jspecify.annotations.NullMarked;
