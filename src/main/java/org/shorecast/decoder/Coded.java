package org.shorecast.decoder;

import java.util.function.IntFunction;
import org.shorecast.ais.Bits;

/** A code from a table. JSON-AIS gives the number, and beside it the name under the member's name with "_text". */
final class Coded implements Form {
    private static final String RESERVED = "Reserved for future use";

    static final Coded STATUS = new Coded(
            "status",
            16,
            table(
                    "Reserved",
                    "Under way using engine|At anchor|Not under command|Restricted manoeuvrability|Constrained by her draught|Moored|Aground"
                            + "|Engaged in fishing|Under way sailing|Reserved for HSC|Reserved for WIG|Towing astern|Pushing ahead or towing alongside"
                            + "|Reserved|AIS-SART, MOB or EPIRB active|Not defined"));

    static final Coded POSITION_SOURCE = new Coded(
            "epfd",
            16,
            table(
                    "Reserved",
                    "Undefined|GPS|GLONASS|Combined GPS/GLONASS|Loran-C|Chayka|Integrated navigation system|Surveyed|Galileo|||||||Internal GNSS"));

    static final Coded AID_TYPE = new Coded(
            "aid_type",
            32,
            table(
                    RESERVED,
                    "Unspecified|Reference point|RACON|Fixed offshore structure||Light, without sectors|Light, with sectors|Leading Light Front"
                            + "|Leading Light Rear|Beacon, Cardinal N|Beacon, Cardinal E|Beacon, Cardinal S|Beacon, Cardinal W|Beacon, Port hand"
                            + "|Beacon, Starboard hand|Beacon, Preferred Channel port hand|Beacon, Preferred Channel starboard hand|Beacon, Isolated danger"
                            + "|Beacon, Safe water|Beacon, Special mark|Cardinal Mark N|Cardinal Mark E|Cardinal Mark S|Cardinal Mark W|Port hand Mark"
                            + "|Starboard hand Mark|Preferred Channel Port hand|Preferred Channel Starboard hand|Isolated danger|Safe Water|Special Mark"
                            + "|Light Vessel / LANBY / Rigs"));

    static final Coded STATION_TYPE = new Coded(
            "stationtype",
            16,
            code -> code >= 6 && code <= 9
                    ? "Regional use and inland waterways"
                    : table(
                                    RESERVED,
                                    "All types of mobiles||All types of Class B mobile stations|SAR airborne mobile station|Aid to Navigation station"
                                            + "|Class B shipborne mobile station")
                            .apply(code));

    static final Coded SHIP_TYPE = new Coded("shiptype", 256, Coded::shipType);

    private final String[] names;
    private final JsonBuffer.Text[] members;

    private Coded(String member, int codes, IntFunction<String> name) {
        names = new String[codes];
        members = new JsonBuffer.Text[codes];
        for (int code = 0; code < codes; code++) {
            names[code] = name.apply(code);
            members[code] = JsonBuffer.Text.member(member + "_text", names[code]);
        }
    }

    private static IntFunction<String> table(String otherwise, String names) {
        String[] table = names.split("\\|");
        return code -> code < table.length && !table[code].isEmpty() ? table[code] : otherwise;
    }

    /** M.1371-5 Table 53: the first digit is the kind of ship, and for most kinds the second is its cargo. */
    private static String shipType(int code) {
        int second = code % 10;
        return switch (code / 10) {
            case 2 -> "Wing in ground (WIG)" + cargo(second);
            case 3 ->
                table(
                                "Reserved",
                                "Fishing|Towing|Towing: length exceeds 200m or breadth exceeds 25m|Dredging or underwater ops|Diving ops"
                                        + "|Military ops|Sailing|Pleasure Craft")
                        .apply(second);
            case 4 -> "High speed craft (HSC)" + cargo(second);
            case 5 ->
                table(
                                "Spare - Local Vessel",
                                "Pilot Vessel|Search and Rescue vessel|Tug|Port Tender|Anti-pollution equipment|Law Enforcement"
                                        + "|||Medical Transport|Ship according to RR Resolution No. 18")
                        .apply(second);
            case 6 -> "Passenger" + cargo(second);
            case 7 -> "Cargo" + cargo(second);
            case 8 -> "Tanker" + cargo(second);
            case 9 -> "Other Type" + cargo(second);
            default -> code == 0 ? "Not available" : RESERVED;
        };
    }

    private static String cargo(int digit) {
        return switch (digit) {
            case 0 -> " - all ships of this type";
            case 1, 2, 3, 4 -> " - Hazardous category " + "ABCD".charAt(digit - 1);
            case 9 -> " - No additional information";
            default -> " - " + RESERVED;
        };
    }

    @Override
    public void write(Member member, Bits bits, boolean scaled, JsonBuffer out) {
        int code = (int) member.unsigned(bits);
        out.number(code).add(members[code]);
    }

    @Override
    public String explain(Member member, Bits bits) {
        return names[(int) member.unsigned(bits)];
    }

    @Override
    public Double value(Member member, Bits bits) {
        return (double) member.unsigned(bits);
    }
}
