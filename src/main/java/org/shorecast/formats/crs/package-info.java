/** Projections and geodetic datums, and their conversion to WGS-84. */
@NullMarked
package org.shorecast.formats.crs;

import org.jspecify.annotations.NullMarked;
