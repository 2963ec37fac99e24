package org.shorecast.catalog;

/** What the author allows when the content is too long for the slots. */
public enum Fit {
    EXACT,
    SIMPLIFY,
    SPLIT
}
