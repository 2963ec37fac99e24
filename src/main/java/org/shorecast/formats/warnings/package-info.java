/** Navigational warnings, as text and as data, turned into notices. */
@NullMarked
package org.shorecast.formats.warnings;

import org.jspecify.annotations.NullMarked;
