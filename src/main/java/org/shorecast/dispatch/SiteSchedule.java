package org.shorecast.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorecast.catalog.Part;
import org.shorecast.messages.timetable.Cadence;
import org.shorecast.messages.timetable.DueTransmission;
import org.shorecast.messages.timetable.Origin.FromSite;
import org.shorecast.messages.timetable.Priority;
import org.shorecast.messages.timetable.Result;
import org.shorecast.nmea.Channel;
import org.shorecast.sites.SiteBroadcast;
import org.shorecast.sites.SiteBroadcasts;
import org.shorecast.stations.Station;

/** When each site broadcast is due on one station. Readings are composed at the last moment, so none waits in a queue. */
final class SiteSchedule {
    /** A met/hydro report; what is assumed of a broadcast until it has been composed. */
    static final int USUAL_SLOTS = 2;

    private static final Duration MOST_HASTE = Duration.ofMinutes(4);

    private final Map<Key, Round> rounds = new HashMap<>();
    private final SiteBroadcasts sites;
    private final TransmissionLog log;

    private record Key(String siteId, String broadcast) {}

    SiteSchedule(SiteBroadcasts sites, TransmissionLog log) {
        this.sites = sites;
        this.log = log;
    }

    /** @param broadcasts how many the station has in all */
    static Instant dueAt(SiteBroadcast broadcast, int broadcasts, @Nullable Instant lastAt, Instant now) {
        // One in the future was sent before the clock was set back.
        if (lastAt == null || lastAt.isAfter(now)) {
            return now;
        }
        Duration interval = Cadence.metInterval(broadcast.every());
        if (hasDeadline(broadcast)) {
            interval = Collections.min(List.of(interval, untilPressing(broadcasts)));
        }
        Instant newsAt = broadcast.newsAt();
        Instant inTurn = lastAt.plus(interval);
        return newsAt != null && newsAt.isAfter(lastAt) && newsAt.isBefore(inTurn) ? newsAt : inTurn;
    }

    /** Near its deadline a report may still have to wait for all the others, which the station takes one at a time. */
    private static Duration untilPressing(int broadcasts) {
        Duration others = Transmission.STATION_DELAY.multipliedBy(broadcasts - 1L);
        return Cadence.metInterval(Cadence.LONGEST_MET_GAP).minus(Collections.min(List.of(others, MOST_HASTE)));
    }

    private static boolean hasDeadline(SiteBroadcast broadcast) {
        return broadcast.every().compareTo(Cadence.LONGEST_MET_GAP) <= 0;
    }

    static double load(List<SiteBroadcast> broadcasts) {
        return broadcasts.stream()
                .mapToDouble(broadcast -> USUAL_SLOTS
                        * 60_000.0
                        / Cadence.metInterval(broadcast.every()).toMillis())
                .sum();
    }

    /**
     * @param next when a report next falls due or misses its deadline
     * @param lateSites those that have missed a deadline, or whose reports the station's settings do not allow
     */
    record Upcoming(List<DueTransmission> due, @Nullable Instant next, double load, Set<String> lateSites) {}

    Upcoming upcoming(Station station, Instant now) {
        List<SiteBroadcast> broadcasts = sites.on(station.id());
        rounds.keySet().retainAll(broadcasts.stream().map(SiteSchedule::key).collect(Collectors.toSet()));
        var due = new ArrayList<DueTransmission>();
        var late = new TreeSet<String>();
        Instant next = null;
        for (SiteBroadcast broadcast : broadcasts) {
            if (station.maxSlots() < USUAL_SLOTS) {
                late.add(broadcast.siteId());
                continue;
            }
            Round round = rounds.computeIfAbsent(
                    key(broadcast), key -> new Round(log.lastBroadcast(station.id(), key.siteId(), key.broadcast())));
            Optional<DueTransmission> report =
                    round.dueAt(broadcast, broadcasts.size(), now).isAfter(now)
                            ? Optional.empty()
                            : round.compose(broadcast, broadcasts.size(), station, now);
            report.ifPresent(due::add);
            next = report.isPresent() ? next : Cadence.earlier(next, round.dueAt(broadcast, broadcasts.size(), now));
            next = Cadence.earlier(next, round.watchDeadline(broadcast, now));
            if (round.late) {
                late.add(broadcast.siteId());
            }
        }
        return new Upcoming(due, next, load(broadcasts), late);
    }

    void begun(FromSite origin, Channel channel, Instant now) {
        round(origin).ifPresent(round -> round.begin(origin.part(), channel, now));
    }

    void settle(FromSite origin, Result result, Instant now) {
        round(origin).ifPresent(round -> round.settle(origin.part(), result, now));
    }

    /** A silent site may have something to say again. */
    void changed(String siteId) {
        rounds.forEach((key, round) -> round.silent &= !key.siteId().equals(siteId));
    }

    void repeatDoubtful(Instant now) {
        rounds.values().stream().filter(round -> round.doubtful).forEach(round -> round.retry(0, now));
    }

    private Optional<Round> round(FromSite origin) {
        return Optional.ofNullable(rounds.get(new Key(origin.siteId(), origin.broadcast())));
    }

    private static Key key(SiteBroadcast broadcast) {
        return new Key(broadcast.siteId(), broadcast.key());
    }

    /** One broadcast's state. A round is all its parts, one after the other. */
    private final class Round {
        private @Nullable Instant lastAt;
        private @Nullable Instant previousAt;
        private @Nullable Channel lastChannel;
        /** Set while a round is under way, or has to be tried again. */
        private @Nullable Instant resumeAt;
        /** When it was last found to have nothing to say. */
        private @Nullable Instant silentAt;
        /** When it had something to say again after that. */
        private @Nullable Instant resumedAt;

        private boolean silent;
        private boolean doubtful;
        private boolean late;
        private int nextPart;
        private int parts;
        private int refusals;

        Round(Optional<TransmissionLog.LastBroadcast> last) {
            lastAt = last.map(TransmissionLog.LastBroadcast::at).orElse(null);
            lastChannel = last.map(TransmissionLog.LastBroadcast::channel).orElse(null);
        }

        Instant dueAt(SiteBroadcast broadcast, int broadcasts, Instant now) {
            Instant due = resumeAt != null ? resumeAt : SiteSchedule.dueAt(broadcast, broadcasts, lastAt, now);
            return silent && silentAt != null ? Cadence.later(due, silentAt.plus(broadcast.every())) : due;
        }

        Optional<DueTransmission> compose(SiteBroadcast broadcast, int broadcasts, Station station, Instant now) {
            List<Part> composed = sites.compose(broadcast, station, now);
            parts = composed.size();
            silent = parts == 0;
            if (silent) {
                silentAt = now;
                resumedAt = null;
            } else if (silentAt != null && resumedAt == null) {
                resumedAt = now;
            }
            if (nextPart >= parts) {
                // Nothing is fresh, or what is left fits the parts that have gone already.
                nextPart = 0;
                resumeAt = null;
                late = false;
                return Optional.empty();
            }
            Part part = composed.get(nextPart);
            Instant roundBefore = nextPart > 0 ? previousAt : lastAt;
            Instant gapBegan = Objects.requireNonNullElseGet(roundBefore, () -> owedSince(broadcast, now));
            boolean pressing = hasDeadline(broadcast) && !now.isBefore(gapBegan.plus(untilPressing(broadcasts)));
            return Optional.of(new DueTransmission(
                    new FromSite(broadcast.siteId(), broadcast.key(), nextPart),
                    part.carrier(),
                    null,
                    part.payload().padded(),
                    lastAt == null ? Collections.min(List.of(gapBegan, now)) : dueAt(broadcast, broadcasts, now),
                    pressing ? Priority.MET_DEADLINE : priority(broadcast),
                    lastAt == null,
                    // A site that has only just woken must not push those that kept their interval past the deadline.
                    pressing ? Cadence.later(gapBegan, owedSince(broadcast, now)) : null,
                    lastChannel));
        }

        private Priority priority(SiteBroadcast broadcast) {
            Instant newsAt = broadcast.newsAt();
            boolean news = lastAt == null || nextPart > 0 || (newsAt != null && newsAt.isAfter(lastAt));
            return news ? Priority.NEW : Priority.REPEAT;
        }

        /** Since when it has had something to say without a break. */
        private Instant owedSince(SiteBroadcast broadcast, Instant now) {
            return Cadence.later(sites.awakeSince(broadcast.siteId()).orElse(now), resumedAt);
        }

        /** Notes a deadline that has passed, and gives one that lies ahead. */
        @Nullable
        Instant watchDeadline(SiteBroadcast broadcast, Instant now) {
            if (silent || !hasDeadline(broadcast)) {
                return null;
            }
            Instant deadline = Cadence.later(owedSince(broadcast, now), lastAt).plus(Cadence.LONGEST_MET_GAP);
            late |= !now.isBefore(deadline);
            return deadline.isAfter(now) ? deadline : null;
        }

        void begin(int part, Channel channel, Instant now) {
            if (part == 0) {
                previousAt = lastAt;
                lastAt = now;
                lastChannel = channel;
                doubtful = false;
            }
            nextPart = part + 1 < parts ? part + 1 : 0;
            resumeAt = nextPart > 0 ? now : null;
        }

        void settle(int part, Result result, Instant now) {
            refusals = result == Result.REFUSED ? refusals + 1 : 0;
            switch (result) {
                case REFUSED -> retry(part, now.plus(Cadence.afterRefusal(refusals)));
                case INTERRUPTED, NOT_WRITTEN -> retry(part, now);
                case DOUBTFUL, SENT, DELIVERED -> {
                    doubtful |= result == Result.DOUBTFUL;
                    late = false;
                }
            }
        }

        void retry(int part, Instant at) {
            lastAt = part == 0 ? previousAt : lastAt;
            nextPart = part;
            resumeAt = at;
        }
    }
}
