/** A site's fresh readings as the contents of its broadcasts. */
@NullMarked
package org.shorecast.sites.reports;

import org.jspecify.annotations.NullMarked;
