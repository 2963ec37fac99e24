package org.shorecast.traffic;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.shorecast.ais.Slots;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.Inbound;
import org.shorecast.stations.Station;

/** Counts the slots that one station hears and sends. What collided or was too weak to read is not counted. */
final class LoadMeter {
    private static final int SECONDS = 60;
    private static final int MINUTES = 60;
    private static final int SLOT_BITS = 256;
    private static final int OVERHEAD_BITS = 88;

    private final Tally channelA = new Tally(SECONDS);
    private final Tally channelB = new Tally(SECONDS);
    private final Tally all = new Tally(SECONDS);
    private final Tally own = new Tally(SECONDS);
    private final Tally byMinute = new Tally(MINUTES + 1);

    /**
     * The last 60 seconds.
     *
     * @param slots on both channels, with our own and those of no stated channel
     * @param percent of the 4500 slots that the two channels have in a minute
     * @param history the percentage in each of the last 60 whole minutes, oldest first
     */
    record ChannelLoad(
            String station,
            boolean simulated,
            int slots,
            int ownSlots,
            double percent,
            double percentA,
            double percentB,
            List<Double> history) {}

    synchronized void count(Inbound.Vdm message, Instant at) {
        int slots = (message.bits().length() / 8 * 8 + OVERHEAD_BITS + SLOT_BITS - 1) / SLOT_BITS;
        long second = at.getEpochSecond();
        all.add(second, slots);
        byMinute.add(second / SECONDS, slots);
        if (message.channel() != null) {
            (message.channel() == Channel.A ? channelA : channelB).add(second, slots);
        }
        if (message.own()) {
            own.add(second, slots);
        }
    }

    synchronized ChannelLoad read(Station station, Instant now) {
        long second = now.getEpochSecond();
        List<Double> history = IntStream.range(0, MINUTES)
                .mapToObj(i -> percent(byMinute.at(second / SECONDS - MINUTES + i), 2))
                .toList();
        int slots = all.upTo(second);
        return new ChannelLoad(
                station.id(),
                station.simulated(),
                slots,
                own.upTo(second),
                percent(slots, 2),
                percent(channelA.upTo(second), 1),
                percent(channelB.upTo(second), 1),
                history);
    }

    private static double percent(int slots, int channels) {
        return Math.round(1000.0 * slots / (channels * Slots.PER_FRAME)) / 10.0;
    }

    /** Counts for the latest few periods, in a ring. */
    private static final class Tally {
        private final long[] periods;
        private final int[] counts;

        Tally(int size) {
            periods = new long[size];
            counts = new int[size];
        }

        void add(long period, int count) {
            int index = Math.floorMod(period, counts.length);
            counts[index] = at(period) + count;
            periods[index] = period;
        }

        int at(long period) {
            int index = Math.floorMod(period, counts.length);
            return periods[index] == period ? counts[index] : 0;
        }

        int upTo(long period) {
            return IntStream.range(0, counts.length)
                    .map(back -> at(period - back))
                    .sum();
        }
    }
}
