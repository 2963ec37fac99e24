/** Where a site gets its readings by itself: agencies, loggers and instruments. */
@NullMarked
package org.shorecast.sites.feeds;

import org.jspecify.annotations.NullMarked;
