package org.shorecast.console.charts;

import jakarta.persistence.Embeddable;

/** The zoom levels and the waters that a chart has tiles for. Across 180 degrees, {@code west} is the greater. */
@Embeddable
record TileCoverage(int minZoom, int maxZoom, double west, double south, double east, double north) {
    static final int DEEPEST_ZOOM = 24;

    boolean isSound() {
        return minZoom >= 0
                && minZoom <= maxZoom
                && maxZoom <= DEEPEST_ZOOM
                && Math.abs(west) <= 180
                && Math.abs(east) <= 180
                && west != east
                && south >= -90
                && south < north
                && north <= 90;
    }
}
