/** Aids to navigation that a shore station sends: Message 21. */
@NullMarked
package org.shorecast.catalog.aid;

import org.jspecify.annotations.NullMarked;
