package org.shorecast.catalog.aid;

import static org.shorecast.ais.layout.Code.code;
import static org.shorecast.ais.layout.Code.flag;
import static org.shorecast.ais.layout.Fixed.constant;
import static org.shorecast.ais.layout.Fixed.spare;

import java.time.Duration;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Mmsi;
import org.shorecast.ais.SixBit;
import org.shorecast.ais.layout.Code;
import org.shorecast.ais.layout.Decoding;
import org.shorecast.ais.layout.Element;
import org.shorecast.ais.layout.Encoding;
import org.shorecast.ais.layout.Schema;
import org.shorecast.ais.layout.Table;
import org.shorecast.catalog.Trait;
import org.shorecast.catalog.type.Compilation;
import org.shorecast.catalog.type.Edition;
import org.shorecast.catalog.type.Format;
import org.shorecast.catalog.type.Grid;
import org.shorecast.catalog.type.MessageType;
import org.shorecast.catalog.type.Place;
import org.shorecast.catalog.type.Tail;
import org.shorecast.catalog.type.Window;
import org.shorecast.input.Input;
import tools.jackson.databind.node.ObjectNode;

/** A virtual or synthetic aid to navigation: ITU-R M.1371-5 Annex 8, Message 21. */
public final class AidToNavigation implements Tail {

    /** The longest that a known display shows a mark after its last report: OpenCPN in inland mode. */
    public static final Duration LINGERS = Duration.ofMinutes(36);

    public static final Duration USUAL_INTERVAL = Duration.ofMinutes(3);
    public static final int LONGEST_NAME = 34;

    private static final int NAME_AT = 43;
    private static final int NAME_CHARACTERS = 20;
    private static final int VIRTUAL_AT = 269;
    private static final int SURVEYED = 7;
    private static final int NO_TIME_STAMP = 60;

    public static final MessageType TYPE = MessageType.named(
                    "aid-to-navigation",
                    "Mark",
                    "A virtual or synthetic aid to navigation, which nearly every AIS display shows.")
            .with(Trait.MARK)
            .every(USUAL_INTERVAL)
            .in(Format.of(Edition.IMO289)
                    .carriedBy(Carrier.AID_TO_NAVIGATION)
                    .unverified(
                            "Sources differ on whether \"preferred channel port hand\" names the side of the mark or of the channel.")
                    .fields(
                            constant("Message ID", 6, Carrier.AID_TO_NAVIGATION.messageId()),
                            new AidIdentity(),
                            aidType(),
                            new NameStart(),
                            flag("positionAccurate", "The position is good to 10 m"),
                            Place.position("Position", Grid.FINE),
                            constant("Dimensions (none)", 30, 0),
                            constant("Position source (surveyed)", 4, SURVEYED),
                            constant("Time stamp (none)", 6, NO_TIME_STAMP),
                            constant("Off position, status and RAIM", 10, 0),
                            code("kind", "Kind", 1)
                                    .is(1, "virtual", "Virtual: there is nothing in the water")
                                    .is(0, "synthetic", "Synthetic: a real aid stands there")
                                    .byDefault(1),
                            constant("Assigned mode", 1, 0),
                            spare(1),
                            Window.SENDING_FROM)
                    .then(new AidToNavigation()));

    private AidToNavigation() {}

    /** @throws IllegalArgumentException unless it has the form that ITU-R M.585 gives an aid */
    public static Mmsi checked(Mmsi mmsi) {
        if (mmsi.value() / 10_000_000 != 99) {
            throw new IllegalArgumentException(
                    "must be the MMSI of an aid to navigation, which begins with 99; was " + mmsi);
        }
        return mmsi;
    }

    /** Whether its sixth digit is the one that is recommended for the kind. */
    public static boolean suits(Mmsi mmsi, boolean virtual) {
        return mmsi.value() / 1000 % 10 == (virtual ? 6 : 1);
    }

    private static Code aidType() {
        return code("aidType", "Type of aid", 5)
                .numbered(
                        1,
                        "Reference point",
                        "RACON",
                        "Fixed offshore structure",
                        "Emergency wreck marking buoy",
                        "Light, without sectors",
                        "Light, with sectors",
                        "Leading light, front",
                        "Leading light, rear",
                        "Beacon, cardinal north",
                        "Beacon, cardinal east",
                        "Beacon, cardinal south",
                        "Beacon, cardinal west",
                        "Beacon, port hand",
                        "Beacon, starboard hand",
                        "Beacon, preferred channel port hand",
                        "Beacon, preferred channel starboard hand",
                        "Beacon, isolated danger",
                        "Beacon, safe water",
                        "Beacon, special mark",
                        "Buoy, cardinal north",
                        "Buoy, cardinal east",
                        "Buoy, cardinal south",
                        "Buoy, cardinal west",
                        "Buoy, port hand",
                        "Buoy, starboard hand",
                        "Buoy, preferred channel port hand",
                        "Buoy, preferred channel starboard hand",
                        "Buoy, isolated danger",
                        "Buoy, safe water",
                        "Buoy, special mark",
                        "Light vessel, LANBY or rig");
    }

    @Override
    public void compile(Input content, Compilation job) {
        String linkedTo = content.get("linkedTo").label(100);
        Input input = content.get("name").required();
        String name = Objects.requireNonNullElse(SixBit.read(input), "").strip();
        if (name.length() > LONGEST_NAME) {
            input.fault("must be at most " + LONGEST_NAME + " characters, has " + name.length());
        }
        if (job.isFaulty()) {
            return;
        }
        Bits head = job.head().toBits();
        String start = StringUtils.left(name, NAME_CHARACTERS);
        String extension = name.substring(start.length());
        BitWriter out = new BitWriter().append(head, 0, NAME_AT);
        SixBit.write(start, NAME_CHARACTERS, out);
        // The extension is never filled with @.
        SixBit.write(extension, extension.length(), out.append(head, out.length(), head.length()));
        job.checkSize(content, out.length());
        job.add(out.toBits());
        job.encoding().about(name);
        if (linkedTo != null) {
            job.linkTo(linkedTo);
        }
        if (!extension.isEmpty()) {
            content.findings()
                    .warn("Some displays show only the first " + NAME_CHARACTERS + " characters of a name: \"" + start
                            + "\".");
        }
        boolean virtual = head.unsigned(VIRTUAL_AT, 1) == 1;
        if (!suits(new Mmsi((int) head.unsigned(8, 30)), virtual)) {
            content.findings()
                    .warn("The sixth digit of the MMSI is usually "
                            + (virtual ? "6 for a virtual" : "1 for a synthetic") + " aid.");
        }
    }

    @Override
    public void read(Decoding in, ObjectNode content) {
        String extension = in.text(Math.min(LONGEST_NAME - NAME_CHARACTERS, in.remaining() / SixBit.WIDTH));
        String name = content.path("name").asString("") + extension;
        content.put("name", name.strip());
        if (!name.equals(name.strip())) {
            in.odd(in.at() - NAME_AT, "The name is filled with spaces");
        }
    }

    @Override
    public void describe(Schema schema) {
        AidIdentity.describeLast(schema);
        schema.property("linkedTo", "Marks the notice", false)
                .put("type", "string")
                .put("format", "message-id")
                .put("x-advanced", true)
                .put("description", "The ID of an area notice. The mark is then sent only while that is in force.");
    }

    @Override
    public void tabulate(Table table) {
        table.row("name", "Name, characters 21 to 34", 0, Table.Kind.TEXT, "6 bits a character, to the end", "");
    }

    /** The place of the first 20 characters, which are filled in together with the rest. */
    private static final class NameStart implements Element {

        @Override
        public void write(Input content, Encoding out) {
            out.bits().spare(NAME_CHARACTERS * SixBit.WIDTH);
        }

        @Override
        public void read(Decoding in, ObjectNode content) {
            content.put("name", in.text(NAME_CHARACTERS));
        }

        @Override
        public void describe(Schema schema) {
            schema.property("name", "Name", true)
                    .put("type", "string")
                    .put("minLength", 1)
                    .put("maxLength", LONGEST_NAME);
        }

        @Override
        public void tabulate(Table table) {
            table.row("name", "Name", NAME_CHARACTERS * SixBit.WIDTH, Table.Kind.TEXT, "its first 20 characters", "");
        }
    }
}
