/** The system messages of ITU-R M.1371: questions, and answers about what a station supports. */
@NullMarked
package org.shorecast.catalog.system;

import org.jspecify.annotations.NullMarked;
