/** Other programs' files, and tables and warnings as people write them, turned into content. */
@NullMarked
package org.shorecast.formats;

import org.jspecify.annotations.NullMarked;
