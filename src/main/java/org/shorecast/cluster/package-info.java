/** Several instances on one PostgreSQL: who is alive, who owns what, and what they tell each other. */
@NullMarked
package org.shorecast.cluster;

import org.jspecify.annotations.NullMarked;
