package org.shorecast.stations;

import org.shorecast.catalog.Part;

/** The linkage IDs that a station may use, both ends included. */
public record LinkageRange(int from, int to) {
    public static final LinkageRange ALL = new LinkageRange(1, Part.LARGEST_LINKAGE_ID);

    public boolean contains(int linkageId) {
        return from <= linkageId && linkageId <= to;
    }

    public LinkageRange intersect(LinkageRange other) {
        return new LinkageRange(Math.max(from, other.from), Math.min(to, other.to));
    }
}
