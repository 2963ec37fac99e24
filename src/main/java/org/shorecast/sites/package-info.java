/** Measuring sites, their readings and what is broadcast of them. */
@NullMarked
package org.shorecast.sites;

import org.jspecify.annotations.NullMarked;
