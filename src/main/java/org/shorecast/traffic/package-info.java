/** What the stations hear: vessels, binary messages from others, and the load on the channels. */
@NullMarked
package org.shorecast.traffic;

import org.jspecify.annotations.NullMarked;
