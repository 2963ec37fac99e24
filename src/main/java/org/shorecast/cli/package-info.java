/** The commands of the jar. */
@NullMarked
package org.shorecast.cli;

import org.jspecify.annotations.NullMarked;
