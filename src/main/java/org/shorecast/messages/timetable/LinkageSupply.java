package org.shorecast.messages.timetable;

import org.shorecast.stations.LinkageRange;

/** How many linkage IDs of a station's range are neither held nor resting. */
public record LinkageSupply(String stationId, String stationName, int pool, LinkageRange range, int free) {
    private static final int MOST_FOR_DISTRESS = 8;

    public int size() {
        return range.to() - range.from() + 1;
    }

    /** The last of the free ones go to distress notices only. A range of under five has none to spare. */
    public int forDistress() {
        return Math.min(MOST_FOR_DISTRESS, size() / 5);
    }

    /** A fifth of the range or less is left for other messages. */
    public boolean isLow() {
        return shortfall() > 0;
    }

    /** How many more would have to be free for it not to be low. */
    public int shortfall() {
        return forDistress() + size() / 5 + 1 - free;
    }

    LinkageSupply without(int id) {
        return range.contains(id) ? new LinkageSupply(stationId, stationName, pool, range, free - 1) : this;
    }

    boolean keepsForDistress(int id) {
        return range.contains(id) && free <= forDistress();
    }
}
