/** Conditions that need an operator's attention. */
@NullMarked
package org.shorecast.alarms;

import org.jspecify.annotations.NullMarked;
