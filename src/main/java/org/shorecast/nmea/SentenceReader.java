package org.shorecast.nmea;

import java.time.Clock;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.shorecast.ais.Mmsi;
import org.shorecast.ais.Slots;

/**
 * Turns the lines of one source into {@link Inbound}, whatever the talker. It never throws on input, and what it keeps
 * of unfinished messages is bounded. For one thread at a time.
 */
public final class SentenceReader {
    private final Consumer<Inbound> out;
    private final Reassembly reassembly;
    private long lines;

    /** For a recording, where only the distance in lines tells that a fragment is lost. */
    public SentenceReader(Consumer<Inbound> out) {
        this.out = out;
        this.reassembly = new Reassembly(() -> 0, out);
    }

    /** For a live line, where a message's fragments must also arrive within ten seconds. */
    public SentenceReader(Clock clock, Consumer<Inbound> out) {
        this.out = out;
        this.reassembly = new Reassembly(clock::millis, out);
    }

    /** Everything in these lines, in order. */
    public static List<Inbound> readAll(Iterable<String> lines) {
        List<Inbound> all = new ArrayList<>();
        var reader = new SentenceReader(all::add);
        lines.forEach(reader::read);
        reader.finish();
        return all;
    }

    public void read(String line) {
        read(line, lines + 1);
    }

    /** With the number by which damage is to be reported. */
    public void read(String line, long number) {
        lines = number;
        reassembly.expire(number);
        if (line.isBlank()) {
            return;
        }
        try {
            read(Sentence.in(line));
        } catch (Unreadable e) {
            out.accept(e.at(number));
        }
    }

    /** At the end of the input or the loss of the line: unfinished messages are reported as damaged. */
    public void finish() {
        reassembly.abandonAll();
    }

    private void read(Sentence sentence) throws Unreadable {
        String formatter = sentence.formatter();
        switch (formatter) {
            case "VDM" -> reassembly.add(Fragment.of(sentence, Fragment.Kind.VDM), lines);
            case "VDO", "BBM", "ABM" -> reassembly.add(Fragment.of(sentence, Fragment.Kind.valueOf(formatter)), lines);
            case "ABK" -> out.accept(abk(sentence));
            case "TSA" -> out.accept(tsa(sentence));
            case "ALR" -> out.accept(alr(sentence));
            default -> out.accept(new Inbound.Other(formatter, sentence.dataFields()));
        }
    }

    private static Inbound abk(Sentence sentence) throws Unreadable {
        sentence.needs(5);
        // Zeros name no ship, just as a null field does.
        int mmsi = sentence.optional(1, "MMSI", Fragment.LARGEST_MMSI);
        return new Inbound.Abk(
                mmsi > 0 ? new Mmsi(mmsi) : null,
                Channel.marked(sentence.initial(2)),
                sentence.boxed(3, "message ID", 99),
                sentence.boxed(4, "id", 99),
                sentence.number(5, "type of acknowledgement", 0, 99));
    }

    private static Inbound tsa(Sentence sentence) throws Unreadable {
        sentence.needs(6);
        Channel channel = Channel.marked(sentence.initial(3));
        int hhmm = sentence.optional(4, "frame", 2359);
        if (channel == null || hhmm % 100 > 59) {
            throw new Unreadable(Damage.MALFORMED, "TSA needs channel A or B and a frame as hhmm");
        }
        return new Inbound.Tsa(
                sentence.text(1),
                sentence.number(2, "link", 0, 9),
                channel,
                hhmm == Sentence.ABSENT ? null : LocalTime.of(hhmm / 100, hhmm % 100),
                sentence.boxed(5, "slot", Slots.PER_FRAME - 1),
                sentence.number(6, "priority", 0, 2));
    }

    private static Inbound alr(Sentence sentence) throws Unreadable {
        sentence.needs(5);
        return new Inbound.Alr(
                sentence.boxed(2, "alarm id", 9_999_999),
                sentence.initial(3) == 'A',
                sentence.initial(4) == 'A',
                sentence.text(5));
    }
}
