/** What the receivers that have been tried show of a message. */
@NullMarked
package org.shorecast.catalog.displays;

import org.jspecify.annotations.NullMarked;
