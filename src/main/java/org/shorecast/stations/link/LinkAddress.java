package org.shorecast.stations.link;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shorecast.ais.Slots;
import org.shorecast.simulator.Quirk;

/** Where a transponder is: {@code serial:/dev/ttyUSB0?baud=38400}, {@code tcp://host:port}, {@code tls://host:port}, {@code udp://host:port?listen=port} or {@code simulator:}. */
public sealed interface LinkAddress {

    /** Looks only at the text. An {@link IllegalArgumentException} says what is wrong with it. */
    static LinkAddress parse(String text) {
        int question = text.indexOf('?');
        String place = question < 0 ? text : text.substring(0, question);
        var options = new LinkOptions(question < 0 ? "" : text.substring(question + 1));
        LinkAddress address;
        if (place.startsWith("serial:")) {
            address = Serial.at(place.substring("serial:".length()), options);
        } else if (place.startsWith("tcp://")) {
            address = Tcp.at(place, options);
        } else if (place.startsWith("tls://")) {
            address = new Tls(Tcp.at(place, options));
        } else if (place.startsWith("udp://")) {
            address = Udp.at(place, options);
        } else if (place.equals("simulator:")) {
            address = Simulated.with(options);
        } else {
            throw new IllegalArgumentException(
                    "must be like serial:/dev/ttyUSB0?baud=38400, tcp://host:port, tls://host:port, udp://host:port?listen=port or simulator:");
        }
        options.rejectUnknown();
        return address;
    }

    /** Like {@link #parse}, and also refuses a serial path that is there but is no device. An absent one may yet come. */
    static LinkAddress parseForThisMachine(String text) {
        LinkAddress address = parse(text);
        if (address instanceof Serial serial && SerialPorts.isSomethingElse(serial.path())) {
            throw new IllegalArgumentException(SerialPorts.notADevice(serial.path()));
        }
        return address;
    }

    default boolean simulated() {
        return this instanceof Simulated;
    }

    /** Eight data bits, no parity, one stop bit, no flow control. */
    record Serial(String path, int baud) implements LinkAddress {
        private static final Pattern PATH = Pattern.compile("/[^\\p{Cntrl}]+|(?i:COM)[0-9]{1,3}");
        private static final List<Integer> RATES = List.of(4800, 9600, 19200, 38400, 57600, 115200, 230400);

        private static Serial at(String path, LinkOptions options) {
            if (!PATH.matcher(path).matches()) {
                throw new IllegalArgumentException(
                        "must name the device by its whole path, as in serial:/dev/ttyUSB0 or serial:COM3");
            }
            int baud = options.number("baud", 1, 9_999_999, 38400);
            if (!RATES.contains(baud)) {
                throw new IllegalArgumentException("baud must be one of " + RATES + "; was " + baud);
            }
            return new Serial(path, baud);
        }
    }

    /** After {@code silence} without a byte the connection is taken for dead and made anew; zero means never. */
    record Tcp(String host, int port, Duration silence) implements LinkAddress {
        private static final Pattern PLACE =
                Pattern.compile("[a-z]{3}://([A-Za-z0-9._-]+|\\[[0-9A-Fa-f:.]+]):([0-9]{1,5})/?");

        private static Tcp at(String place, LinkOptions options) {
            Matcher parts = PLACE.matcher(place);
            int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
            if (port < 1 || port > 65_535) {
                throw new IllegalArgumentException("must give a host and a port of 1 to 65535, as in "
                        + place.substring(0, 3) + "://base.example:4001");
            }
            return new Tcp(parts.group(1), port, Duration.ofSeconds(options.number("silence", 0, 86_400, 120)));
        }
    }

    record Tls(Tcp over) implements LinkAddress {}

    /**
     * UDP tells of no lost peer, so the link is up only while the unit is heard.
     *
     * @param listen the ports of this machine that the unit sends to
     * @param header whether each datagram begins with UdPbC, as in IEC 61162-450
     * @param silence after which it counts as down; zero means that it is always up
     */
    record Udp(String host, int port, List<Integer> listen, boolean header, Duration silence) implements LinkAddress {

        private static final Pattern PORTS = Pattern.compile("[0-9]{1,5}(,[0-9]{1,5}){0,3}");

        private static Udp at(String place, LinkOptions options) {
            Tcp unit = Tcp.at(place, new LinkOptions(""));
            String ports = Objects.requireNonNullElse(options.text("listen"), Integer.toString(unit.port()));
            List<Integer> listen = PORTS.matcher(ports).matches()
                    ? Stream.of(ports.split(","))
                            .map(Integer::valueOf)
                            .distinct()
                            .toList()
                    : List.of(0);
            if (listen.stream().anyMatch(port -> port < 1 || port > 65_535)) {
                throw new IllegalArgumentException(
                        "listen must be a port of 1 to 65535, or up to four with commas; was \"" + ports + "\"");
            }
            return new Udp(
                    unit.host(),
                    unit.port(),
                    listen,
                    options.number("header", 0, 1, 0) == 1,
                    Duration.ofSeconds(options.number("silence", 0, 86_400, 60)));
        }
    }

    /** Unless told otherwise it takes whatever a station's settings allow. */
    record Simulated(int slotsPerMinute, int maxSlots, boolean ships, Set<Quirk> quirks) implements LinkAddress {
        private static Simulated with(LinkOptions options) {
            Set<Quirk> quirks = Quirk.parse(Objects.requireNonNullElse(options.text("quirks"), ""));
            if (quirks.stream().anyMatch(Quirk::needsTcp)) {
                throw new IllegalArgumentException("has a quirk of TCP, which only the simulate command can show");
            }
            return new Simulated(
                    options.number("slotsPerMinute", 0, 2 * Slots.PER_FRAME, 2 * Slots.PER_FRAME),
                    options.number("maxSlots", 1, Slots.HARD_LIMIT, Slots.HARD_LIMIT),
                    options.number("ships", 0, 1, 1) == 1,
                    quirks);
        }
    }
}
