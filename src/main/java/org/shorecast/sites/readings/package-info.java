/** Judging readings, keeping them, and knowing the latest. */
@NullMarked
package org.shorecast.sites.readings;

import org.jspecify.annotations.NullMarked;
