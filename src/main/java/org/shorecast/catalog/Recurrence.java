package org.shorecast.catalog;

import java.time.LocalDate;
import java.util.List;

/**
 * When a notice is in force again. Its content's start and end are those of the first occurrence.
 *
 * @param rule an RRULE of RFC 5545, such as {@code FREQ=WEEKLY;BYDAY=MO,TU;COUNT=20}
 * @param zone in which each occurrence starts at the same time of day
 * @param except the dates, in that zone, on which no occurrence starts
 */
public record Recurrence(String rule, String zone, List<LocalDate> except) {}
