package org.shorecast.catalog;

/** What the rules of the air need to know of a content. */
public enum Trait {
    /** Goes ahead of everything else. */
    DISTRESS,
    /** Weather or tide, whose repeats never stretch. */
    MET_HYDRO,
    /** A layout that only the 2009 draft defines, and that ships misread. */
    DRAFT_LAYOUT,
    /** Only an admin may send it. */
    ADMIN_ONLY,
    /** A ship's report: it can be previewed and encoded, but a shore station does not send it. */
    FROM_SHIPS,
    /** Free text. It carries no time on the air, so it waits for its start. */
    TEXT,
    /** An aid to navigation. It waits for its start, and displays drop it when its reports stop. */
    MARK
}
