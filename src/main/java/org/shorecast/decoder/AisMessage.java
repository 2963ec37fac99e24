package org.shorecast.decoder;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Mmsi;
import org.shorecast.geo.Position;

/** One of Messages 1 to 27, of a length that its type can have. Fields are read when asked for, by JSON-AIS name. */
public final class AisMessage {
    private static final int AUXILIARY_CRAFT = 98;

    private final Bits bits;
    private final ReportLayout layout;

    /** A field in words. */
    public record Explained(String member, String label, int firstBit, int bits, String value) {}

    private AisMessage(Bits bits, ReportLayout layout) {
        this.bits = bits;
        this.layout = layout;
    }

    public static AisMessage of(Bits bits) throws Undecodable {
        if (bits.length() < ReportLayout.HEADER_BITS) {
            throw new Undecodable("wrong length: " + bits.length() + " bits are too few for any message");
        }
        int type = (int) bits.unsigned(0, 6);
        ReportLayout layout = layoutOf(type, bits);
        if (!layout.takes(bits.length())) {
            throw new Undecodable(
                    "wrong length: Message " + type + " has " + layout.lengths() + " bits; this has " + bits.length());
        }
        return new AisMessage(bits, layout);
    }

    private static ReportLayout layoutOf(int type, Bits bits) throws Undecodable {
        return switch (type) {
            case 1, 2, 3 -> VesselLayouts.CLASS_A;
            case 4 -> VesselLayouts.BASE_STATION;
            case 5 -> VesselLayouts.VOYAGE;
            case 6 -> LinkLayouts.ADDRESSED_BINARY;
            case 7 -> LinkLayouts.BINARY_ACKNOWLEDGEMENT;
            case 8 -> LinkLayouts.BROADCAST_BINARY;
            case 9 -> VesselLayouts.AIRCRAFT;
            case 10 -> LinkLayouts.UTC_INQUIRY;
            case 11 -> VesselLayouts.UTC_RESPONSE;
            case 12 -> LinkLayouts.ADDRESSED_SAFETY;
            case 13 -> LinkLayouts.SAFETY_ACKNOWLEDGEMENT;
            case 14 -> LinkLayouts.BROADCAST_SAFETY;
            case 15 -> LinkLayouts.INTERROGATION;
            case 16 -> LinkLayouts.ASSIGNMENT;
            case 17 -> LinkLayouts.CORRECTIONS;
            case 18 -> VesselLayouts.CLASS_B;
            case 19 -> VesselLayouts.CLASS_B_EXTENDED;
            case 20 -> LinkLayouts.RESERVATIONS;
            case 21 -> VesselLayouts.AID;
            case 22 ->
                bits.length() > 139 && bits.unsigned(139, 1) == 1
                        ? LinkLayouts.CHANNELS_FOR_STATIONS
                        : LinkLayouts.CHANNELS_IN_AREA;
            case 23 -> LinkLayouts.GROUP_ASSIGNMENT;
            case 24 -> staticPart(bits);
            case 25, 26 -> LinkLayouts.slotBinary(bits, type == 26);
            case 27 -> bits.length() >= 168 ? VesselLayouts.LONG_RANGE_FILLED : VesselLayouts.LONG_RANGE;
            default -> throw new Undecodable("there is no Message " + type);
        };
    }

    private static ReportLayout staticPart(Bits bits) throws Undecodable {
        long part = bits.length() < 40 ? 0 : bits.unsigned(38, 2);
        if (part > 1) {
            throw new Undecodable("Message 24 has parts 0 and 1; this is part " + part);
        }
        if (part == 0) {
            return VesselLayouts.STATIC_A;
        }
        return bits.unsigned(8, 30) / 10_000_000 == AUXILIARY_CRAFT
                ? VesselLayouts.STATIC_B_AUXILIARY
                : VesselLayouts.STATIC_B;
    }

    public int type() {
        return (int) bits.unsigned(0, 6);
    }

    /** Above 0 the message has come by way of a repeater. */
    public int repeat() {
        return (int) bits.unsigned(6, 2);
    }

    public Mmsi mmsi() {
        return new Mmsi((int) bits.unsigned(8, 30));
    }

    public String title() {
        return layout.title();
    }

    public Bits bits() {
        return bits;
    }

    /** In its real unit. Null if this message has no such number, or says "not available". */
    public @Nullable Double number(String name) {
        Member member = layout.member(name);
        return member == null ? null : member.form().value(member, bits);
    }

    /** Null if this message gives none. */
    public @Nullable Position position() {
        Double lat = number("lat");
        Double lon = number("lon");
        return lat == null || lon == null ? null : new Position(lat, lon);
    }

    /** A text, or any other field in words. Null if this message has no such field, or it is empty. */
    public @Nullable String words(String name) {
        Member member = layout.member(name);
        String words = member == null ? "" : member.form().explain(member, bits);
        return words.isEmpty() ? null : words;
    }

    /** The fields after the MMSI that this message holds. */
    public List<Explained> explain() {
        return layout.members().stream()
                .filter(member -> (member.isIn(bits) || (member.form() == Textual.TEXT && member.at() < bits.length()))
                        && (member.width() > 0 || member.form() instanceof Textual))
                .map(member -> new Explained(
                        member.name(),
                        member.label(),
                        member.at(),
                        member.width() == 0 || !member.isIn(bits) ? bits.length() - member.at() : member.width(),
                        member.form().explain(member, bits)))
                .toList();
    }

    ReportLayout layout() {
        return layout;
    }
}
