package org.shorecast.catalog.notice;

import java.util.Set;
import org.shorecast.ais.layout.Code;
import org.shorecast.catalog.type.Edition;

/** What a notice is about. The numbers are those of SN.1/Circ.289; the wording is ours. */
final class NoticeCodes {
    static final int CANCEL = 126;

    private NoticeCodes() {}

    static boolean isDistress(int code) {
        return code >= 64 && code <= 76;
    }

    static Code of(Edition edition) {
        Code codes = Code.code("notice", "Notice", 7).absent(127).required().cancelledBy(CANCEL);
        cautions(codes, edition);
        restrictions(codes, edition);
        distress(codes);
        information(codes, edition);
        return codes;
    }

    private static void cautions(Code codes, Edition edition) {
        boolean draft = edition == Edition.NAV55;
        add(codes, 0, "Caution", draft ? "marine mammals not observed" : "marine mammal habitat");
        add(codes, 1, "Caution", "marine mammals present, slow down; marine mammals present, keep clear");
        add(codes, 3, "Caution", "marine mammals present, report sightings; protected habitat, slow down");
        add(codes, 5, "Caution", "protected habitat, keep clear; protected habitat, no fishing or anchoring");
        if (!draft) {
            add(codes, 7, "Caution", "derelicts, drifting objects");
        }
        add(codes, 8, "Caution", "congested traffic; marine event; divers down; swimming area; dredging; survey work");
        add(codes, 14, "Caution", "underwater work; seaplanes; fishing nets in the water; cluster of fishing vessels");
        add(codes, 18, "Caution", "fairway closed; harbour closed; risk described in the text");
        add(codes, 21, "Caution", "underwater vehicle at work");
        add(codes, 23, "Environment", "storm front, line squall; hazardous sea ice; storm warning, cell or line");
        add(codes, 26, "Environment", "high wind; high waves; restricted visibility; strong currents; heavy icing");
        if (isAmerican(edition)) {
            add(codes, 31, "Environment", "oil or hazardous substance");
        }
    }

    private static void restrictions(Code codes, Edition edition) {
        add(codes, 32, "Restricted", "no fishing; no anchoring; approval needed before entry; entry prohibited");
        add(codes, 36, "Restricted", "active military operating area; firing, danger area");
        if (edition != Edition.NAV55) {
            add(codes, 38, "Restricted", "drifting mines");
        }
        add(codes, 40, "Anchorage", "open; closed; anchoring prohibited; deep draught; shallow draught");
        add(codes, 45, "Anchorage", "vessel transfer operations");
        add(codes, 56, isAmerican(edition) ? "MARSEC" : "Security alert", "level 1; level 2; level 3");
    }

    private static void distress(Code codes) {
        add(codes, 64, "Distress", "vessel disabled and adrift; vessel sinking; ship being abandoned");
        add(codes, 67, "Distress", "medical help requested; vessel flooding; fire or explosion; grounding; collision");
        add(codes, 72, "Distress", "listing or capsizing; vessel under assault; person overboard");
        add(codes, 75, "Distress", "search and rescue area; pollution response area");
    }

    private static void information(Code codes, Edition edition) {
        boolean draft = edition == Edition.NAV55;
        add(codes, 80, "Instruction", "contact VTS here; contact port administration here; do not pass this point");
        add(codes, 83, "Instruction", "await orders before passing this point");
        if (!draft) {
            add(codes, 84, "Instruction", "come to this location and await orders; cleared, proceed to berth");
        }
        add(codes, 88, "Information", "pilot boarding position; icebreaker waiting area; place of refuge");
        add(codes, 91, "Information", "icebreaker position; response unit position");
        if (!draft) {
            add(codes, 93, "Information", "VTS active target; rogue or suspicious vessel");
            add(codes, 95, "Information", "vessel wants non-distress assistance");
        }
        add(codes, 96, "Chart", "sunken vessel; submerged object; semi-submerged object; shoal; shoal due north");
        add(codes, 101, "Chart", "shoal due east; shoal due south; shoal due west; channel obstruction");
        add(codes, 105, "Chart", "reduced vertical clearance; bridge closed; bridge partly open; bridge fully open");
        add(codes, 112, "Ship report", "icing");
        if (isAmerican(edition)) {
            add(codes, 113, "Ship report", "intended route");
        }
        add(codes, 114, "Ship report", "miscellaneous, see text");
        if (!draft) {
            add(codes, 120, "Route", "recommended; alternative; recommended through ice");
        }
        add(codes, 125, "Other", "see text");
    }

    /** Kinds of area that ships make for: open anchorages, boarding and waiting places, refuges, recommended routes. */
    static boolean invitesShips(int code) {
        return Set.of(40, 43, 44, 45, 84, 85, 88, 89, 90, 120, 121, 122).contains(code);
    }

    private static boolean isAmerican(Edition edition) {
        return edition == Edition.USCG || edition == Edition.USCG2011;
    }

    /** Consecutive codes of one kind, parted by semicolons. */
    private static void add(Code codes, int first, String kind, String meanings) {
        int code = first;
        for (String meaning : meanings.split(";")) {
            codes.numbered(code++, kind + ": " + meaning.strip());
        }
    }
}
