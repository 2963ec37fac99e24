/** The messages of the St Lawrence Seaway. */
@NullMarked
package org.shorecast.catalog.seaway;

import org.jspecify.annotations.NullMarked;
