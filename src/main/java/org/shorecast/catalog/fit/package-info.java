/** Makes a notice or a route fit its slots as the author allows, and finds the ways out of a refusal for size. */
@NullMarked
package org.shorecast.catalog.fit;

import org.jspecify.annotations.NullMarked;
