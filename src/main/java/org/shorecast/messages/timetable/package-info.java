/** What each station has to send next, and the linkage IDs that it goes out under. */
@NullMarked
package org.shorecast.messages.timetable;

import org.jspecify.annotations.NullMarked;
