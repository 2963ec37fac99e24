package org.shorecast.messages.timetable;

/** Something new may be due on a station. */
public record TimetableChanged(String stationId) {}
