package org.shorecast.formats.warnings;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** A time in which a warning is in force. An end that is open is null. */
record Period(@Nullable LocalDateTime start, @Nullable LocalDateTime end) {}
