package org.shorecast.access;

import java.util.Collection;

/** A bean of this type lets the console's pages load images from other hosts. */
public interface ImageSources {
    /** Origins such as {@code https://tiles.example.org}. Asked for every page, so it must be cheap. */
    Collection<String> origins();
}
