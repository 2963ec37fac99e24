/** Where and when a ship may pass: routes and tidal windows. */
@NullMarked
package org.shorecast.catalog.route;

import org.jspecify.annotations.NullMarked;
