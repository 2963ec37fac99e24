package org.shorecast.traffic;

import java.util.Optional;
import java.util.Set;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Envelope;
import org.shorecast.ais.Mmsi;

/** An interrogation that we sent to a ship (M.1371-5 Annex 5), and how to know the answer, which has no reference to it. */
public record Question(Mmsi asker, Mmsi ship, int dac, int fi) {
    private static final int INTERNATIONAL = 1;
    private static final int INTERROGATION = 2;
    private static final int CAPABILITY_INTERROGATION = 3;
    private static final int CAPABILITY_REPLY = 4;
    private static final int APPLICATION_ACKNOWLEDGEMENT = 5;
    private static final int PERSONS = 16;
    private static final int OLDER_PERSONS = 40;
    private static final Set<Integer> BROADCAST_REPORTS = Set.of(PERSONS, 21, 24, OLDER_PERSONS);
    private static final int CAPABILITIES = -1;

    /** Empty for any other message. */
    public static Optional<Question> in(Envelope message) {
        Mmsi ship = message.destination();
        if (ship != null && is(message, INTERNATIONAL, INTERROGATION)) {
            return Optional.of(new Question(message.source(), ship, field(message, 16, 10), field(message, 26, 6)));
        }
        if (ship != null && is(message, INTERNATIONAL, CAPABILITY_INTERROGATION)) {
            return Optional.of(new Question(message.source(), ship, field(message, 16, 10), CAPABILITIES));
        }
        return Optional.empty();
    }

    static boolean isBroadcastAnswer(Envelope message) {
        return message.destination() == null
                && BROADCAST_REPORTS.stream().anyMatch(fi -> is(message, INTERNATIONAL, fi));
    }

    /** "Unable to respond" is an answer too. */
    boolean isAnsweredBy(Envelope message) {
        if (!message.source().equals(ship) || (message.destination() != null && !asker.equals(message.destination()))) {
            return false;
        }
        if (is(message, INTERNATIONAL, APPLICATION_ACKNOWLEDGEMENT)) {
            return names(message, dac, fi)
                    || names(message, INTERNATIONAL, fi == CAPABILITIES ? CAPABILITY_INTERROGATION : INTERROGATION);
        }
        if (fi == CAPABILITIES) {
            return is(message, INTERNATIONAL, CAPABILITY_REPLY) && field(message, 16, 10) == dac;
        }
        return is(message, dac, fi)
                || (dac == INTERNATIONAL && fi == PERSONS && is(message, INTERNATIONAL, OLDER_PERSONS));
    }

    private static boolean names(Envelope acknowledgement, int dac, int fi) {
        return field(acknowledgement, 16, 10) == dac && field(acknowledgement, 26, 6) == fi;
    }

    private static boolean is(Envelope message, int dac, int fi) {
        return message.carrier() == Carrier.binary(message.carrier().addressed())
                && field(message, 0, 10) == dac
                && field(message, 10, 6) == fi;
    }

    private static int field(Envelope message, int at, int width) {
        return message.payload().length() < at + width
                ? -2
                : (int) message.payload().unsigned(at, width);
    }
}
