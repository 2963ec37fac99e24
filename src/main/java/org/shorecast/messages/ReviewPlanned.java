package org.shorecast.messages;

/** The {@link Timekeeper} may be needed sooner than it thought. */
public record ReviewPlanned() {}
