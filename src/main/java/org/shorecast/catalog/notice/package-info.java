/** The area notice, in every edition. */
@NullMarked
package org.shorecast.catalog.notice;

import org.jspecify.annotations.NullMarked;
