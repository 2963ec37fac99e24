package org.shorecast.decoder;

/** Bits that arrived whole but are no AIS message. It has no stack trace, because a real feed has many. */
public final class Undecodable extends Exception {
    private static final long serialVersionUID = 1;

    private final String detail;

    Undecodable(String detail) {
        super(detail, null, false, false);
        this.detail = detail;
    }

    public String detail() {
        return detail;
    }
}
