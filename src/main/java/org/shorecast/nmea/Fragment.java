package org.shorecast.nmea;

import org.shorecast.ais.BitWriter;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Mmsi;

/** One VDM, VDO, BBM or ABM sentence. All four begin with total, number and id, and end with payload and fill. */
record Fragment(Sentence sentence, Kind kind, int total, int number, int id, char channel) {
    static final int LARGEST_MMSI = (1 << 30) - 1;

    enum Kind {
        VDM(4, 5, 9),
        VDO(4, 5, 9),
        BBM(4, 6, 9),
        ABM(5, 7, 3);

        private final int channelField;
        private final int payloadField;
        private final int largestId;

        Kind(int channelField, int payloadField, int largestId) {
            this.channelField = channelField;
            this.payloadField = payloadField;
            this.largestId = largestId;
        }

        boolean request() {
            return this == BBM || this == ABM;
        }
    }

    static Fragment of(Sentence sentence, Kind kind) throws Unreadable {
        sentence.needs(kind.payloadField + 1);
        int total = sentence.number(1, "number of sentences", 1, 9);
        int number = sentence.number(2, "sentence number", 1, total);
        // Networks that merge receivers count beyond one digit.
        int id = kind.request() ? sentence.number(3, "id", 0, kind.largestId) : sentence.optional(3, "id", 9999);
        return new Fragment(sentence, kind, total, number, id, sentence.initial(kind.channelField));
    }

    boolean last() {
        return number == total;
    }

    /** With the fill. */
    int bits() {
        return sentence.length(kind.payloadField) * 6;
    }

    /** A following fragment may leave its channel null. */
    boolean belongsWith(Fragment first) {
        return kind == first.kind
                && id == first.id
                && total == first.total
                && (channel == first.channel || (number > 1 && channel == ' '));
    }

    /** Some senders repeat the fill count in every fragment; it only ever applies to the last. */
    void appendTo(BitWriter out) throws Unreadable {
        // Some receivers count a message's byte padding as fill, and so reach 6.
        int fill = sentence.number(kind.payloadField + 1, "number of fill bits", 0, kind.request() ? 5 : 6);
        sentence.appendPayload(kind.payloadField, last() ? fill : 0, out);
    }

    /** The message that this first fragment began. */
    Inbound whole(Bits bits) throws Unreadable {
        if (!kind.request()) {
            return new Inbound.Vdm(
                    kind == Kind.VDO,
                    Channel.marked(channel),
                    id == Sentence.ABSENT ? null : id,
                    bits,
                    sentence.metadata());
        }
        boolean addressed = kind == Kind.ABM;
        int messageId = sentence.number(kind.channelField + 1, "message ID", 1, 99);
        Carrier carrier = Carrier.withMessageId(messageId)
                .filter(found -> found.addressed() == addressed)
                .orElse(null);
        if (carrier == null) {
            throw new Unreadable(Damage.MALFORMED, "Message " + messageId + " is not read from " + kind);
        }
        Mmsi destination = addressed ? new Mmsi(sentence.number(4, "destination", 0, LARGEST_MMSI)) : null;
        ChannelChoice choice = ChannelChoice.withDigit(sentence.number(kind.channelField, "channel", 0, 3));
        return new Inbound.Request(carrier, id, destination, choice, bits);
    }
}
