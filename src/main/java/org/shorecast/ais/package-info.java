/** Bits, six-bit text, field declarations and slots. */
@NullMarked
package org.shorecast.ais;

import org.jspecify.annotations.NullMarked;
