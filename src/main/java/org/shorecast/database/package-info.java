/** PostgreSQL: the embedded server, and what every package needs to talk to it. */
@NullMarked
package org.shorecast.database;

import org.jspecify.annotations.NullMarked;
