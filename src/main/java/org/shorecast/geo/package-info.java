/** Positions as people type them, rhumb lines and shapes, all on WGS-84. */
@NullMarked
package org.shorecast.geo;

import org.jspecify.annotations.NullMarked;
