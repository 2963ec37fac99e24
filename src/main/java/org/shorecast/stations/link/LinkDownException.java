package org.shorecast.stations.link;

import java.io.IOException;

/** The link was down, so not one byte was written. */
public final class LinkDownException extends IOException {
    private static final long serialVersionUID = 1;

    public LinkDownException(String reason) {
        super(reason);
    }
}
