/** Shapes with fewer corners, or in pieces, that keep a promise about the original. See docs/fitting.md. */
@NullMarked
package org.shorecast.geo.fit;

import org.jspecify.annotations.NullMarked;
