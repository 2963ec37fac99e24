/** Reading what people and programs send, and saying everything that is wrong with it. */
@NullMarked
package org.shorecast.input;

import org.jspecify.annotations.NullMarked;
