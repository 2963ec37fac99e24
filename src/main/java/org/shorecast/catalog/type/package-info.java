/** What a message type is declared with, and the steps of compiling that all types share. */
@NullMarked
package org.shorecast.catalog.type;

import org.jspecify.annotations.NullMarked;
