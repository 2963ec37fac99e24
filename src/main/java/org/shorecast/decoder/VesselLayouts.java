package org.shorecast.decoder;

/** The reports of ships, aircraft, aids to navigation and base stations: M.1371-5 Annex 8. */
final class VesselLayouts {
    private static final ReportedNumber METRES = ReportedNumber.of("m", 1, Long.MAX_VALUE);
    private static final ReportedNumber COURSE = ReportedNumber.of("°", 10, 3599);
    private static final ReportedNumber WHOLE_DEGREES = ReportedNumber.of("°", 1, 359);
    private static final ReportedNumber SECOND = ReportedNumber.of("", 1, 59);

    static final ReportLayout CLASS_A = new ReportLayout("Position report, Class A", 168)
            .field("status", "Navigational status", 4, Coded.STATUS)
            .field("turn", "Rate of turn", 8, Plain.TURN)
            .field("speed", "Speed over ground", 10, ReportedNumber.worded("kn", 10, 1022))
            .with(VesselLayouts::motion)
            .number("maneuver", "Special manoeuvre", 2)
            .spare(3)
            .with(VesselLayouts::raim)
            .number("radio", "Radio status", 19);

    static final ReportLayout BASE_STATION = timeAndPlace("Base station report");
    static final ReportLayout UTC_RESPONSE = timeAndPlace("UTC and date response");

    /** Some transponders leave out the last two or four bits. */
    static final ReportLayout VOYAGE = new ReportLayout("Static and voyage data", 420, 424)
            .number("ais_version", "AIS version", 2)
            .number("imo", "IMO number", 30)
            .text("callsign", "Call sign", 7)
            .with(VesselLayouts::particulars)
            .field("eta", "Estimated arrival", 20, Textual.ETA)
            .field("draught", "Draught", 8, ReportedNumber.of("m", 10, 255))
            .text("destination", "Destination", 20)
            .number("dte", "No display", 1);

    static final ReportLayout AIRCRAFT = new ReportLayout("Search and rescue aircraft position", 168)
            .field("alt", "Altitude", 12, ReportedNumber.worded("m", 1, 4094))
            .field("speed", "Speed over ground", 10, ReportedNumber.worded("kn", 1, 1022))
            .with(VesselLayouts::fix)
            .field("course", "Course over ground", 12, COURSE)
            .field("second", "UTC second", 6, SECOND)
            .number("regional", "Regional", 8)
            .number("dte", "No display", 1)
            .spare(3)
            .flag("assigned", "Assigned mode")
            .with(VesselLayouts::raim)
            .number("radio", "Radio status", 20);

    static final ReportLayout CLASS_B = new ReportLayout("Position report, Class B", 168)
            .with(VesselLayouts::classB)
            .number("regional", "Regional", 2)
            .flag("cs", "Carrier-sense unit")
            .flag("display", "Has a display")
            .flag("dsc", "Has DSC")
            .flag("band", "Whole marine band")
            .flag("msg22", "Takes Message 22")
            .flag("assigned", "Assigned mode")
            .with(VesselLayouts::raim)
            .number("radio", "Radio status", 20);

    static final ReportLayout CLASS_B_EXTENDED = new ReportLayout("Extended position report, Class B", 312)
            .with(VesselLayouts::classB)
            .number("regional", "Regional", 4)
            .with(VesselLayouts::particulars)
            .with(VesselLayouts::raim)
            .number("dte", "No display", 1)
            .flag("assigned", "Assigned mode");

    static final ReportLayout AID = new ReportLayout("Aid to navigation report", 272, 363)
            .field("aid_type", "Type of aid", 5, Coded.AID_TYPE)
            .field("name", "Name", 120, Textual.AID_NAME)
            .with(VesselLayouts::fix)
            .with(VesselLayouts::dimensions)
            .with(VesselLayouts::positionSource)
            .field("second", "UTC second", 6, SECOND)
            .flag("off_position", "Off position")
            .number("regional", "Status of the aid", 8)
            .with(VesselLayouts::raim)
            .flag("virtual_aid", "Virtual")
            .flag("assigned", "Assigned mode");

    static final ReportLayout STATIC_A = new ReportLayout("Static data, part A", 160, 168)
            .field("part", "Part", 2, Textual.PART)
            .text("shipname", "Name", 20);
    static final ReportLayout STATIC_B = partB().with(VesselLayouts::dimensions);
    static final ReportLayout STATIC_B_AUXILIARY = partB().mmsi("mothership_mmsi", "Parent ship");

    static final ReportLayout LONG_RANGE = longRange(96);

    /** Some units fill the slot. */
    static final ReportLayout LONG_RANGE_FILLED = longRange(168);

    private VesselLayouts() {}

    private static ReportLayout timeAndPlace(String title) {
        return new ReportLayout(title, 168)
                .field("timestamp", "Time", 40, Textual.TIMESTAMP)
                .with(VesselLayouts::fix)
                .with(VesselLayouts::positionSource)
                .spare(10)
                .with(VesselLayouts::raim)
                .number("radio", "Radio status", 19);
    }

    /** M.1371-4 cut model and serial number out of the vendor ID; JSON-AIS gives both readings. */
    private static ReportLayout partB() {
        return new ReportLayout("Static data, part B", 162, 168)
                .field("part", "Part", 2, Textual.PART)
                .field("shiptype", "Type of ship", 8, Coded.SHIP_TYPE)
                .text("vendorid", "Vendor", 7)
                .spare(-24)
                .number("model", "Model", 4)
                .number("serial", "Serial number", 20)
                .text("callsign", "Call sign", 7);
    }

    private static ReportLayout longRange(int bits) {
        return new ReportLayout("Long-range position report", bits)
                .flag("accuracy", "Position within 10 m")
                .with(VesselLayouts::raim)
                .field("status", "Navigational status", 4, Coded.STATUS)
                .coarsePosition("", "")
                .field("speed", "Speed over ground", 6, ReportedNumber.of("kn", 1, 62))
                .field("course", "Course over ground", 9, WHOLE_DEGREES)
                .flag("gnss", "Position older than 5 s");
    }

    private static ReportLayout classB(ReportLayout layout) {
        return layout.number("reserved", "Regional", 8)
                .field("speed", "Speed over ground", 10, ReportedNumber.of("kn", 10, 1022))
                .with(VesselLayouts::motion);
    }

    private static ReportLayout motion(ReportLayout layout) {
        return fix(layout)
                .field("course", "Course over ground", 12, COURSE)
                .field("heading", "Heading", 9, WHOLE_DEGREES)
                .field("second", "UTC second", 6, SECOND);
    }

    private static ReportLayout fix(ReportLayout layout) {
        return layout.flag("accuracy", "Position within 10 m").position();
    }

    private static ReportLayout particulars(ReportLayout layout) {
        return layout.text("shipname", "Name", 20)
                .field("shiptype", "Type of ship", 8, Coded.SHIP_TYPE)
                .with(VesselLayouts::dimensions)
                .with(VesselLayouts::positionSource);
    }

    private static ReportLayout dimensions(ReportLayout layout) {
        return layout.field("to_bow", "Antenna to bow", 9, METRES)
                .field("to_stern", "Antenna to stern", 9, METRES)
                .field("to_port", "Antenna to port", 6, METRES)
                .field("to_starboard", "Antenna to starboard", 6, METRES);
    }

    private static ReportLayout positionSource(ReportLayout layout) {
        return layout.field("epfd", "Source of position", 4, Coded.POSITION_SOURCE);
    }

    private static ReportLayout raim(ReportLayout layout) {
        return layout.flag("raim", "RAIM in use");
    }
}
