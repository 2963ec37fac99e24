package org.shorecast.catalog;

/** How a content is laid out in its messages. Both ways follow the standard. */
public enum DrawingStyle {
    /** In the fewest bits. */
    STANDARD,
    /** So that the displays that have been tried show it right too, which can take more slots and linkage IDs. */
    PORTABLE
}
