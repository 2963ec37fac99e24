package org.shorecast.geo.fit;

/** On which side of the original a fitted area may be wrong. */
public enum Promise {
    /** It takes in all of the original: a danger area never shrinks. */
    COVERS,
    /** It takes in nothing else: an open anchorage never grows. */
    INSIDE;

    /** The sign of a growth that errs on the allowed side. */
    int sign() {
        return this == COVERS ? 1 : -1;
    }
}
