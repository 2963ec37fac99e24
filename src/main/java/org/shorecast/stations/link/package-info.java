/** The line to a transponder: serial, TCP or the built-in simulator. */
@NullMarked
package org.shorecast.stations.link;

import org.jspecify.annotations.NullMarked;
