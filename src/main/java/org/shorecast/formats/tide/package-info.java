/** Tidal windows proposed from a table of predictions. */
@NullMarked
package org.shorecast.formats.tide;

import org.jspecify.annotations.NullMarked;
