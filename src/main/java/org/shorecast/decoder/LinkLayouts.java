package org.shorecast.decoder;

import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.shorecast.ais.Bits;

/** The messages that carry data or manage the link: M.1371-5 Annex 8. Short ones may arrive filled to a slot. */
final class LinkLayouts {
    private static final int SLOT = 168;
    private static final int LONGEST = 1008;

    static final ReportLayout ADDRESSED_BINARY = addressed("Addressed binary message", 88)
            .with(LinkLayouts::application)
            .with(LinkLayouts::data);
    static final ReportLayout BROADCAST_BINARY = new ReportLayout("Binary broadcast", 56, LONGEST)
            .spare(2)
            .with(LinkLayouts::application)
            .with(LinkLayouts::data);
    static final ReportLayout ADDRESSED_SAFETY =
            addressed("Addressed safety message", 72).text("text", "Text", 0);
    static final ReportLayout BROADCAST_SAFETY =
            new ReportLayout("Safety broadcast", 40, LONGEST).spare(2).text("text", "Text", 0);
    static final ReportLayout BINARY_ACKNOWLEDGEMENT = acknowledgement("Binary acknowledgement");
    static final ReportLayout SAFETY_ACKNOWLEDGEMENT = acknowledgement("Safety acknowledgement");
    static final ReportLayout UTC_INQUIRY =
            new ReportLayout("UTC and date inquiry", 72).spare(2).mmsi("dest_mmsi", "To");

    static final ReportLayout INTERROGATION = new ReportLayout("Interrogation", 88, SLOT)
            .spare(2)
            .mmsi("mmsi1", "First station")
            .number("type1_1", "Message asked for", 6)
            .number("offset1_1", "Slot offset", 12)
            .spare(2)
            .number("type1_2", "Second message asked for", 6)
            .number("offset1_2", "Slot offset", 12)
            .spare(2)
            .mmsi("mmsi2", "Second station")
            .number("type2_1", "Message asked for", 6)
            .number("offset2_1", "Slot offset", 12);

    static final ReportLayout ASSIGNMENT = groups(
            new ReportLayout("Assigned mode command", 96, SLOT),
            2,
            (layout, n) -> layout.mmsi("mmsi" + n, "Station " + n)
                    .number("offset" + n, "Offset", 12)
                    .number("increment" + n, "Increment", 10));

    static final ReportLayout CORRECTIONS = new ReportLayout("DGNSS corrections", 80, 816)
            .spare(2)
            .coarsePosition("", "")
            .spare(5)
            .with(LinkLayouts::data);

    static final ReportLayout RESERVATIONS = groups(
            new ReportLayout("Data link management", 72, SLOT),
            4,
            (layout, n) -> layout.number("offset" + n, "Reservation " + n + ": offset", 12)
                    .number("number" + n, "Slots", 4)
                    .number("timeout" + n, "Minutes", 3)
                    .number("increment" + n, "Increment", 11));

    static final ReportLayout CHANNELS_IN_AREA = channels(LinkLayouts::area);
    static final ReportLayout CHANNELS_FOR_STATIONS = channels(layout -> layout.mmsi("dest1", "First station")
            .spare(5)
            .mmsi("dest2", "Second station")
            .spare(5));

    static final ReportLayout GROUP_ASSIGNMENT = new ReportLayout("Group assignment command", 160, SLOT)
            .spare(2)
            .with(LinkLayouts::area)
            .field("stationtype", "Type of station", 4, Coded.STATION_TYPE)
            .field("shiptype", "Type of ship", 8, Coded.SHIP_TYPE)
            .spare(22)
            .number("txrx", "Transmit and receive mode", 2)
            .number("interval", "Reporting interval code", 4)
            .number("quiet", "Quiet minutes", 4);

    private LinkLayouts() {}

    /** Messages 25 and 26, whose two flags say which fields follow. 26 ends with 20 bits of radio status. */
    static ReportLayout slotBinary(Bits bits, boolean multiple) {
        boolean addressed = bits.length() >= 40 && bits.unsigned(38, 1) == 1;
        boolean structured = bits.length() >= 40 && bits.unsigned(39, 1) == 1;
        int header = 40 + (addressed ? 30 : 0) + (structured ? 16 : 0);
        ReportLayout layout = multiple
                ? new ReportLayout("Multiple-slot binary message", header + 20, 1064)
                : new ReportLayout("Single-slot binary message", header, SLOT);
        layout.flag("addressed", "Addressed")
                .flag("structured", "Has an application ID")
                .field("dest_mmsi", "To", addressed ? 30 : 0, Plain.MMSI)
                .number("app_id", "Application ID", structured ? 16 : 0);
        if (structured) {
            application(layout.spare(-16));
        }
        if (!multiple) {
            return data(layout);
        }
        int width = Math.max(0, bits.length() - 20 - header);
        Textual data =
                (member, message) -> message.slice(header, header + width).toString();
        return layout.field("data", "Data", width, data).number("radio", "Radio status", 20);
    }

    private static ReportLayout addressed(String title, int shortest) {
        return new ReportLayout(title, shortest, LONGEST)
                .number("seqno", "Sequence number", 2)
                .mmsi("dest_mmsi", "To")
                .flag("retransmit", "Retransmitted")
                .spare(1);
    }

    private static ReportLayout application(ReportLayout layout) {
        return layout.number("dac", "Area code (DAC)", 10).number("fid", "Function (FI)", 6);
    }

    private static ReportLayout data(ReportLayout layout) {
        return layout.field("data", "Data", 0, Textual.DATA);
    }

    private static ReportLayout acknowledgement(String title) {
        return groups(
                new ReportLayout(title, 72, SLOT),
                4,
                (layout, n) -> layout.mmsi("mmsi" + n, "Sender " + n).number("seqno" + n, "Its sequence number", 2));
    }

    private static ReportLayout groups(ReportLayout layout, int count, BiConsumer<ReportLayout, Integer> group) {
        layout.spare(2);
        IntStream.rangeClosed(1, count).forEach(n -> group.accept(layout, n));
        return layout;
    }

    private static ReportLayout channels(UnaryOperator<ReportLayout> whom) {
        return new ReportLayout("Channel management", SLOT)
                .spare(2)
                .number("channel_a", "Channel A", 12)
                .number("channel_b", "Channel B", 12)
                .number("txrx", "Transmit and receive mode", 4)
                .flag("power", "Low power")
                .with(whom)
                .flag("addressed", "Addressed")
                .flag("band_a", "Channel A is narrow")
                .flag("band_b", "Channel B is narrow")
                .number("zonesize", "Transition zone code", 3);
    }

    private static ReportLayout area(ReportLayout layout) {
        return layout.coarsePosition("ne_", ", north-east").coarsePosition("sw_", ", south-west");
    }
}
