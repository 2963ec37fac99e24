package org.shorecast.nmea;

import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;
import org.shorecast.ais.Envelope;
import org.shorecast.ais.Mmsi;

/** What a line, or the fragments of one message, turned out to be. */
public sealed interface Inbound {

    /** A whole AIS message: heard (VDM) or the unit's own (VDO). An own one without a channel was not transmitted. */
    record Vdm(
            boolean own,
            @Nullable Channel channel,
            @Nullable Integer id,
            Bits bits,
            Metadata metadata) implements Inbound {

        /** The message ID, or 0 where not even that arrived. */
        public int messageId() {
            return bits.length() < 6 ? 0 : (int) bits.unsigned(0, 6);
        }
    }

    /** A whole BBM or ABM. The payload of a binary message starts at the DAC. */
    record Request(Carrier carrier, int id, @Nullable Mmsi destination, ChannelChoice channel, Bits payload)
            implements Inbound {

        /** The message that a transponder with this identity makes of it. */
        public Envelope from(Mmsi source, boolean retransmit) {
            return new Envelope(
                    carrier, source, destination, carrier.addressed() ? id : 0, retransmit, payload.padded());
        }
    }

    /** The transponder's word on a request. Real units leave out any field but the type. */
    record Abk(
            @Nullable Mmsi destination,
            @Nullable Channel channel,
            @Nullable Integer messageId,
            @Nullable Integer id,
            int type)
            implements Inbound {
        public static final int ACKNOWLEDGED = 0;
        public static final int UNACKNOWLEDGED = 1;
        public static final int REFUSED = 2;
        public static final int TRANSMITTED = 3;
        public static final int ACKNOWLEDGED_LATE = 4;
    }

    /** The slot for the VDM whose id is {@code link}. The frame is a UTC minute; null leaves it to the unit. */
    record Tsa(
            String uid,
            int link,
            Channel channel,
            @Nullable LocalTime frame,
            @Nullable Integer slot,
            int priority) implements Inbound {}

    /** An alarm's state. Units also send empty ones, which have no id and are not active. */
    record Alr(@Nullable Integer id, boolean active, boolean acknowledged, String text) implements Inbound {}

    /** A sound sentence of another kind. The formatter of a proprietary one is its whole address: PGHP. */
    record Other(String formatter, List<String> fields) implements Inbound {}

    /** For a message that lacks a fragment, the line is that of its first. */
    record Damaged(Damage cause, String detail, long line) implements Inbound {}
}
