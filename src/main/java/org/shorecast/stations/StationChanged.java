package org.shorecast.stations;

/** A station was created, changed or deleted; published after the commit. */
public record StationChanged(String id) {}
