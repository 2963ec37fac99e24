/** Field declarations. The codec, validation, JSON Schema and the tables in the docs all follow from them. */
@NullMarked
package org.shorecast.ais.layout;

import org.jspecify.annotations.NullMarked;
