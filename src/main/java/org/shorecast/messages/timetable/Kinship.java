package org.shorecast.messages.timetable;

import java.util.Objects;

/** How two airings of one family bear on each other. */
final class Kinship {
    private Kinship() {}

    /** Whether the text goes out after each copy of the parent. */
    static boolean leads(Airing parent, Airing text) {
        return !parent.cargo().follower()
                && !parent.cancelling()
                && text.cargo().follower()
                && parent.target().stationId().equals(text.target().stationId())
                && sameAudience(parent, text)
                && sameLinkageId(parent, text);
    }

    /** Whether a ship that hears the cancellation could take it for one of a copy that is still in force. */
    static boolean erases(Airing cancellation, Airing live) {
        return cancellation.cancelling()
                && !live.cancelling()
                && !live.cargo().follower()
                && samePool(cancellation, live)
                && sameLinkageId(cancellation, live)
                && (!cancellation.addressed() || !live.addressed() || sameAudience(cancellation, live));
    }

    /** The same part for the same ship, on this or another station: delivering one delivers both. */
    static boolean twins(Airing a, Airing b) {
        return a.messageId().equals(b.messageId())
                && a.cancelling() == b.cancelling()
                && sameAudience(a, b)
                && a.target().partGroup() == b.target().partGroup()
                && a.target().place() == b.target().place()
                // Each pool's copy is a notice of its own to the ship, and needs its own cancellation.
                && (!a.cancelling() || samePool(a, b));
    }

    private static boolean sameAudience(Airing a, Airing b) {
        return Objects.equals(a.target().destination(), b.target().destination());
    }

    private static boolean sameLinkageId(Airing a, Airing b) {
        return Objects.equals(a.cargo().linkageId(), b.cargo().linkageId());
    }

    private static boolean samePool(Airing a, Airing b) {
        return a.cargo().pool() == b.cargo().pool();
    }
}
