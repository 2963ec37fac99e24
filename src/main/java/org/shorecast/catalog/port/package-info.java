/** What a port or a traffic service tells ships. */
@NullMarked
package org.shorecast.catalog.port;

import org.jspecify.annotations.NullMarked;
