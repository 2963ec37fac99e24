/** What to send next on each station, and what became of it. */
@NullMarked
package org.shorecast.dispatch;

import org.jspecify.annotations.NullMarked;
