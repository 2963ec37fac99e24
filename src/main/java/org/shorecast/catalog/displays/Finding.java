package org.shorecast.catalog.displays;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.shorecast.catalog.displays.DisplayVerdict.Remedy;
import org.shorecast.catalog.displays.DisplayVerdict.Shows;

/**
 * One thing that a receiver was seen to do.
 *
 * @param sent what it was sent, for the docs
 * @param shown what it made of that, as a sentence
 */
record Finding(
        Receiver receiver,
        String sent,
        Predicate<HeardMessage> applies,
        Shows shows,
        String shown,
        @Nullable Remedy remedy) {}
