package org.shorecast.nmea;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Sentences in a UDP datagram, with or without the header of IEC 61162-450. */
public final class Datagram {

    public static final int LARGEST = 65_535;

    private static final String HEADER = "UdPbC\0";

    /** These carry files or NMEA 2000. */
    private static final Pattern OTHER_HEADER = Pattern.compile("(RaUdP|RrUdP|NkPgN)\0");

    private Datagram() {}

    /** @param line without its CR LF */
    public static byte[] of(String line, boolean withHeader) {
        return ((withHeader ? HEADER : "") + line + "\r\n").getBytes(StandardCharsets.ISO_8859_1);
    }

    public static boolean hasHeader(byte[] datagram) {
        return new String(datagram, StandardCharsets.ISO_8859_1).startsWith(HEADER);
    }

    /**
     * What it adds to the stream of lines. Some units leave out the line ending, and a serial server may cut a line between two
     * datagrams, so one is added only after a checksum.
     */
    public static byte[] linesIn(byte[] datagram) {
        String text = new String(datagram, StandardCharsets.ISO_8859_1);
        if (OTHER_HEADER.matcher(text).lookingAt()) {
            return new byte[0];
        }
        String lines = text.startsWith(HEADER) ? text.substring(HEADER.length()) : text;
        int asterisk = lines.length() - 3;
        boolean whole = asterisk > 0 && lines.charAt(asterisk) == '*' && Checksum.stated(lines, asterisk) >= 0;
        return (whole ? lines + "\r\n" : lines).getBytes(StandardCharsets.ISO_8859_1);
    }
}
