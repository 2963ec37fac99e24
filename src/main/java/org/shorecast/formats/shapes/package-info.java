/** Areas and routes from files and from the text of warnings. Each reader puts what it finds on a drawing. */
@NullMarked
package org.shorecast.formats.shapes;

import org.jspecify.annotations.NullMarked;
