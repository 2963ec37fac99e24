package org.shorecast.cluster;

/** Another instance has changed something. Published as a Spring event, on one thread for all listeners. */
public record PeerNews(String kind, String id) {
    /** News may have been missed, so whatever is kept in memory must be read again. */
    static final PeerNews ANYTHING = new PeerNews("*", "*");

    public boolean isAnything() {
        return equals(ANYTHING);
    }

    /** A kind that begins with a dot is for the instances alone, and no event for the API's listeners. */
    public boolean isInternal() {
        return kind.startsWith(".");
    }

    public boolean concerns(String wanted) {
        return isAnything() || kind.equals(wanted);
    }
}
