/** Tells other systems of message states and alarms, so that they need not poll. */
@NullMarked
package org.shorecast.webhooks;

import org.jspecify.annotations.NullMarked;
