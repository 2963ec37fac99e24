package org.shorecast.decoder;

import org.shorecast.ais.Bits;
import org.shorecast.ais.Mmsi;

/** Fields that JSON-AIS gives as a truth value or a bare number, but that have words. */
enum Plain implements Form {
    FLAG {
        @Override
        public void write(Member member, Bits bits, boolean scaled, JsonBuffer out) {
            out.flag(member.unsigned(bits) == 1);
        }

        @Override
        public String explain(Member member, Bits bits) {
            return member.unsigned(bits) == 1 ? "yes" : "no";
        }
    },

    MMSI {
        @Override
        public void write(Member member, Bits bits, boolean scaled, JsonBuffer out) {
            out.number(member.unsigned(bits));
        }

        @Override
        public String explain(Member member, Bits bits) {
            return new Mmsi((int) member.unsigned(bits)).toString();
        }
    },

    /** Sent as 4.733 times the root of the degrees per minute, negative to port. */
    TURN {
        @Override
        public void write(Member member, Bits bits, boolean scaled, JsonBuffer out) {
            long raw = member.signed(bits);
            if (scaled && Math.abs(raw) > 126) {
                out.string(raw == -128 ? "nan" : raw < 0 ? "fastleft" : "fastright");
            } else {
                out.number(scaled ? Long.signum(raw) * perMinute(raw) : raw);
            }
        }

        @Override
        public String explain(Member member, Bits bits) {
            long raw = member.signed(bits);
            if (raw == 0 || raw == -128) {
                return raw == 0 ? "not turning" : "not available";
            }
            return (Math.abs(raw) == 127 ? "over 10" : Long.toString(perMinute(raw))) + "°/min to "
                    + (raw < 0 ? "port" : "starboard");
        }

        private long perMinute(long raw) {
            return Math.round((double) (raw * raw) / (4.733 * 4.733));
        }
    }
}
