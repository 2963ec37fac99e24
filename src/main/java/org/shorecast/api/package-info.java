/** What all routes share: problems, limits, paging, events and the OpenAPI document. */
@NullMarked
package org.shorecast.api;

import org.jspecify.annotations.NullMarked;
