/** Background work that waits until it is needed. */
@NullMarked
package org.shorecast.chores;

import org.jspecify.annotations.NullMarked;
