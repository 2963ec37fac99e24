/** The port's own charts: uploaded raster tiles, and overlays of named shapes. */
@NullMarked
package org.shorecast.console.charts;

import org.jspecify.annotations.NullMarked;
