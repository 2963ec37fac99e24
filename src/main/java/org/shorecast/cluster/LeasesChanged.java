package org.shorecast.cluster;

/** Leases may have come free, or this instance may have lost its own. Listeners must not block. */
public record LeasesChanged() {}
