/** Marks as operators handle them: in sets, around a notice, and under the MMSIs that the authority has assigned. */
@NullMarked
package org.shorecast.marks;

import org.jspecify.annotations.NullMarked;
