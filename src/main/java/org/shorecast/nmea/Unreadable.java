package org.shorecast.nmea;

/** Ends the reading of one line. It has no stack trace, because a noisy line throws thousands. */
final class Unreadable extends Exception {
    private static final long serialVersionUID = 1;

    private final Damage damage;
    private final String detail;

    Unreadable(Damage damage, String detail) {
        super(detail, null, false, false);
        this.damage = damage;
        this.detail = detail;
    }

    Inbound.Damaged at(long line) {
        return new Inbound.Damaged(damage, detail, line);
    }
}
