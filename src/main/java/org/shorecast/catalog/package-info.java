/** One file per message type: content to bits and back, in each edition. */
@NullMarked
package org.shorecast.catalog;

import org.jspecify.annotations.NullMarked;
