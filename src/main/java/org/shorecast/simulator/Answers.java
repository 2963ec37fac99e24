package org.shorecast.simulator;

import java.util.Optional;
import java.util.Set;
import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Envelope;

/**
 * What a simulated ship answers to an interrogation (M.1371-5 Annex 5, SN.1/Circ.289). The bits are laid out here, apart
 * from the catalogue, so that the simulator does not share the mistakes of the decoder that it is to test.
 */
final class Answers {
    private static final int INTERNATIONAL = 1;
    private static final int INTERROGATION = 2;
    private static final int CAPABILITY_INTERROGATION = 3;
    private static final int PERSONS = 16;
    private static final int EXTENDED_DATA = 24;
    private static final int CARGO = 25;
    private static final Set<Integer> UNDERSTOOD = Set.of(0, 2, 3, 4, 5, 16, 22, 23, 24, 25, 27, 28, 29, 30, 31, 32);

    private Answers() {}

    /** Empty unless the message is a question to this ship. */
    static Optional<Bits> to(Envelope message, Ship ship) {
        Bits asked = message.payload();
        if (message.carrier() != Carrier.ADDRESSED_BINARY
                || !ship.mmsi().equals(message.destination())
                || asked.length() < 32
                || asked.unsigned(0, 10) != INTERNATIONAL) {
            return Optional.empty();
        }
        int dac = (int) asked.unsigned(16, 10);
        BitWriter answer = switch ((int) asked.unsigned(10, 6)) {
            case INTERROGATION -> report(dac, (int) asked.unsigned(26, 6), ship.kind());
            case CAPABILITY_INTERROGATION -> capabilities(dac);
            default -> null;
        };
        return Optional.ofNullable(answer).map(BitWriter::toBits).map(payload -> {
            boolean addressed = payload.unsigned(10, 6) != EXTENDED_DATA;
            return new Envelope(
                            Carrier.binary(addressed),
                            ship.mmsi(),
                            addressed ? message.source() : null,
                            message.sequence(),
                            false,
                            payload)
                    .toBits();
        });
    }

    private static BitWriter report(int dac, int fi, Ship.Kind kind) {
        if (dac == INTERNATIONAL && fi == PERSONS) {
            return application(PERSONS).unsigned(kind.persons, 13).spare(35);
        }
        if (dac == INTERNATIONAL && fi == EXTENDED_DATA) {
            return extendedData(kind);
        }
        if (dac == INTERNATIONAL && fi == CARGO && kind == Ship.Kind.TANKER) {
            // 18 thousand tonnes of gas oil, under MARPOL Annex I.
            return application(CARGO)
                    .unsigned(3, 2)
                    .unsigned(18, 10)
                    .unsigned(4, 4)
                    .unsigned(4, 4)
                    .spare(9);
        }
        // An application acknowledgement that says "unable to respond".
        return application(5).unsigned(dac, 10).unsigned(fi, 6).spare(64);
    }

    private static BitWriter extendedData(Ship.Kind kind) {
        BitWriter out = application(EXTENDED_DATA).spare(10).unsigned(kind.lengthM * 20L, 13);
        // No ports and no equipment list; no ice class, and no shaft power given.
        out.spare(90).spare(52).unsigned(0, 4).unsigned(262_143, 18);
        out.unsigned(12, 12).spare(42).unsigned((long) kind.lengthM * kind.lengthM / 2, 18);
        // Laden, with diesel alone in her bunkers.
        out.unsigned(1, 2).unsigned(1, 2).unsigned(1, 2).unsigned(2, 2).unsigned(kind.lengthM, 14);
        return out.unsigned(kind.persons, 13).spare(10);
    }

    private static BitWriter capabilities(int dac) {
        BitWriter out = application(4).unsigned(dac, 10);
        for (int fi = 0; fi < 64; fi++) {
            out.unsigned(dac == INTERNATIONAL && UNDERSTOOD.contains(fi) ? 1 : 0, 1)
                    .spare(1);
        }
        return out.spare(126);
    }

    private static BitWriter application(int fi) {
        return new BitWriter().unsigned(INTERNATIONAL, 10).unsigned(fi, 6);
    }
}
