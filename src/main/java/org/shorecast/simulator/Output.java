package org.shorecast.simulator;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.LineFramer;
import org.shorecast.nmea.SentenceWriter;

/** What the transponder says on its line, spoiled as its quirks have it. */
final class Output {
    private static final SentenceWriter BASE_STATION = new SentenceWriter("AB");
    private static final String EMPTY_ALARM = BASE_STATION.plain("ALR", null, null, null, null, null);
    private static final String BANNER = "AIS Base Station boot loader, self-test passed";
    private static final List<String> CHANNEL_MARKS = List.of("1", "X", "");
    private static final int CHANNEL_FIELD = 4;
    private static final int FILL_FIELD = 6;

    private final Set<Quirk> quirks;
    private final Consumer<String> out;
    private long messages;
    private long lines;
    private boolean muted;

    Output(Set<Quirk> quirks, Consumer<String> out) {
        this.quirks = quirks;
        this.out = out;
    }

    void mute() {
        muted = true;
    }

    void boot() {
        muted = false;
        line(BANNER);
        plain("TXT", "01", "01", "90", "Restart");
    }

    void own(Bits message, Channel channel) {
        fragments(BASE_STATION.vdo(message, channel, (int) (++messages % 10)));
    }

    void heard(Bits message, Channel channel) {
        fragments(BASE_STATION.vdm(message, channel, (int) (++messages % 10)));
    }

    void answer(Inbound.Request request, @Nullable Channel channel, int type) {
        int messageId = request.carrier().messageId();
        if (quirks.contains(Quirk.FOREIGN_ABK)) {
            plain("ABK", "211000001", null, 15, null, Inbound.Abk.TRANSMITTED);
            plain("ABK", "211000001", null, 6, request.id() % 4, Inbound.Abk.REFUSED);
            plain("ABK", null, null, 14, request.id(), Inbound.Abk.REFUSED);
        }
        if (quirks.contains(Quirk.SLOPPY_ABK)) {
            line(new SentenceWriter("AN")
                    .plain(
                            "ABK",
                            null,
                            Channel.A,
                            (messageId < 10 ? "0" : "") + messageId,
                            request.id() % 2 == 0 ? null : request.id(),
                            type == Inbound.Abk.ACKNOWLEDGED ? Inbound.Abk.TRANSMITTED : type));
        } else {
            line(BASE_STATION.abk(new Inbound.Abk(request.destination(), channel, messageId, request.id(), type)));
        }
    }

    void plain(String formatter, @Nullable Object... fields) {
        line(BASE_STATION.plain(formatter, fields));
    }

    void line(String sound) {
        if (muted) {
            return;
        }
        String line = sound;
        lines++;
        if (quirks.contains(Quirk.LINE_ENDINGS)) {
            if (lines == 1) {
                out.accept(line.substring(line.length() / 2));
            }
            line += "\r";
        }
        if (quirks.contains(Quirk.CORRUPTION) && lines % 5 == 0 && !line.isEmpty()) {
            int at = (int) (lines % line.length());
            line = line.substring(0, at) + (char) (line.charAt(at) ^ 1) + line.substring(at + 1);
        }
        if (quirks.contains(Quirk.NOISE) && lines % 3 == 1) {
            out.accept(BANNER);
            line = "\0\0\u00ff\u0081" + (lines % 2 == 0 ? "#".repeat(2 * LineFramer.LONGEST) : "") + line;
        }
        out.accept(quirks.contains(Quirk.WRONG_BAUD) ? garbage(line) : line);
    }

    private static String garbage(String line) {
        var garbage = new StringBuilder();
        line.chars().forEach(character -> garbage.append((char) (0x80 | (character * 7 & 0x7F))));
        return garbage.toString();
    }

    private void fragments(List<String> sentences) {
        for (String sentence : sentences) {
            line(
                    quirks.contains(Quirk.ODD_CHANNELS) || quirks.contains(Quirk.WRONG_FILL)
                            ? misstated(sentence)
                            : sentence);
            if (quirks.contains(Quirk.INTERLEAVING)) {
                line(EMPTY_ALARM);
                BASE_STATION.vdm(Reports.stranger(0), Channel.A, 0).forEach(this::line);
            }
        }
    }

    private String misstated(String sentence) {
        String[] fields = sentence.substring(0, sentence.length() - 3).split(",", -1);
        if (quirks.contains(Quirk.ODD_CHANNELS)) {
            // In a VDO a null channel would say that nothing was transmitted.
            String mark = CHANNEL_MARKS.get((int) (messages % (fields[0].endsWith("O") ? 2 : 3)));
            fields[CHANNEL_FIELD] = fields[CHANNEL_FIELD].equals("A")
                    ? mark
                    : mark.replace('1', '2').replace('X', 'Y');
        }
        if (quirks.contains(Quirk.WRONG_FILL)) {
            fields[FILL_FIELD] = Integer.toString(Math.max(0, Integer.parseInt(fields[FILL_FIELD]) - 2));
        }
        return SentenceWriter.withChecksum(String.join(",", fields));
    }
}
