/** Free text, and payloads passed on as they are. */
@NullMarked
package org.shorecast.catalog.text;

import org.jspecify.annotations.NullMarked;
