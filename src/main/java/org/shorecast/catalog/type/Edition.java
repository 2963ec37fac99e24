package org.shorecast.catalog.type;

/** The documents that define layouts. */
public enum Edition {
    IMO289("imo289", ""),
    IMO289_PRINTED("imo289-printed", ""),
    IMO236("imo236", "SN/Circ.236 was withdrawn in 2013; newer equipment may not show this message"),
    NAV55("nav55", "This is a layout of the 2009 NAV 55 draft; ships read it as the adopted one, and get it wrong"),
    M1371_1("m1371-1", "This layout of ITU-R M.1371-1 is superseded"),
    USCG("uscg", ""),
    USCG2011("uscg2011", "The US Coast Guard has deprecated its 2011 layouts"),
    SEAWAY("seaway", ""),
    NOAA2006("noaa2006", "This is a prototype from 2006 that no shipborne equipment is known to decode");

    private final String id;
    private final String warning;

    Edition(String id, String warning) {
        this.id = id;
        this.warning = warning;
    }

    /** The name in JSON. */
    public String id() {
        return id;
    }

    /** What an author who uses one of its layouts is told; empty for nothing. */
    String warning() {
        return warning;
    }
}
