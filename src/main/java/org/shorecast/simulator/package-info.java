/** A transponder at the level of sentences, with a few ships around it. */
@NullMarked
package org.shorecast.simulator;

import org.jspecify.annotations.NullMarked;
