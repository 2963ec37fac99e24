package org.shorecast.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorecast.catalog.Part;
import org.shorecast.dispatch.Origin.FromSite;
import org.shorecast.messages.timetable.Cadence;
import org.shorecast.messages.timetable.Priority;
import org.shorecast.messages.timetable.Result;
import org.shorecast.nmea.Channel;
import org.shorecast.sites.SiteBroadcast;
import org.shorecast.sites.SiteBroadcasts;
import org.shorecast.stations.Station;

/** When each site broadcast is due on one station. Readings are composed at the last moment, so none waits in a queue. */
final class SiteSchedule {
    /** A met/hydro report; what is assumed of a broadcast until it has been composed. */
    private static final int USUAL_SLOTS = 2;

    private final Map<Key, Round> rounds = new HashMap<>();
    private final SiteBroadcasts sites;
    private final TransmissionLog log;

    private record Key(String siteId, String broadcast) {}

    SiteSchedule(SiteBroadcasts sites, TransmissionLog log) {
        this.sites = sites;
        this.log = log;
    }

    static Instant dueAt(SiteBroadcast broadcast, @Nullable Instant lastAt, Instant now) {
        // One in the future was sent before the clock was set back.
        if (lastAt == null || lastAt.isAfter(now)) {
            return now;
        }
        Instant newsAt = broadcast.newsAt();
        Instant inTurn = lastAt.plus(Cadence.metInterval(broadcast.every()));
        return newsAt != null && newsAt.isAfter(lastAt) && newsAt.isBefore(inTurn) ? newsAt : inTurn;
    }

    static double load(List<SiteBroadcast> broadcasts) {
        return broadcasts.stream()
                .mapToDouble(broadcast -> USUAL_SLOTS
                        * 60_000.0
                        / Cadence.metInterval(broadcast.every()).toMillis())
                .sum();
    }

    /** @param next when the first of those not yet due will be */
    record Outlook(List<Errand> due, @Nullable Instant next, double load) {}

    Outlook outlook(Station station, Instant now) {
        List<SiteBroadcast> broadcasts = sites.on(station.id());
        rounds.keySet().retainAll(broadcasts.stream().map(SiteSchedule::key).collect(Collectors.toSet()));
        var due = new ArrayList<Errand>();
        Instant next = null;
        for (SiteBroadcast broadcast : broadcasts) {
            Round round = rounds.computeIfAbsent(
                    key(broadcast), key -> new Round(log.lastBroadcast(station.id(), key.siteId(), key.broadcast())));
            Optional<Errand> errand = round.dueAt(broadcast, now).isAfter(now)
                    ? Optional.empty()
                    : round.compose(broadcast, station, now);
            errand.ifPresent(due::add);
            next = errand.isPresent() ? next : Cadence.earlier(next, round.dueAt(broadcast, now));
        }
        return new Outlook(due, next, load(broadcasts));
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

        private Instant silentUntil = Instant.MIN;
        private boolean silent;
        private boolean doubtful;
        private int nextPart;
        private int parts;
        private int refusals;

        Round(Optional<TransmissionLog.LastBroadcast> last) {
            lastAt = last.map(TransmissionLog.LastBroadcast::at).orElse(null);
            lastChannel = last.map(TransmissionLog.LastBroadcast::channel).orElse(null);
        }

        Instant dueAt(SiteBroadcast broadcast, Instant now) {
            Instant due = resumeAt != null ? resumeAt : SiteSchedule.dueAt(broadcast, lastAt, now);
            return silent ? Cadence.later(due, silentUntil) : due;
        }

        Optional<Errand> compose(SiteBroadcast broadcast, Station station, Instant now) {
            List<Part> composed = sites.compose(broadcast, station.maxSlots(), now);
            parts = composed.size();
            silent = parts == 0;
            if (nextPart >= parts) {
                // Nothing is fresh, or what is left fits the parts that have gone already.
                nextPart = 0;
                resumeAt = null;
                silentUntil = now.plus(broadcast.every());
                return Optional.empty();
            }
            Part part = composed.get(nextPart);
            return Optional.of(new Errand(
                    new FromSite(broadcast.siteId(), broadcast.key(), nextPart),
                    part.carrier(),
                    null,
                    part.payload().padded(),
                    dueAt(broadcast, now),
                    priority(broadcast, now),
                    lastAt == null,
                    lastChannel));
        }

        private Priority priority(SiteBroadcast broadcast, Instant now) {
            Duration every = broadcast.every();
            Instant roundBefore = nextPart > 0 ? previousAt : lastAt;
            if (every.compareTo(Cadence.LONGEST_MET_GAP) <= 0 && Cadence.nearMetDeadline(roundBefore, now)) {
                return Priority.MET_DEADLINE;
            }
            Instant newsAt = broadcast.newsAt();
            boolean news = lastAt == null || nextPart > 0 || (newsAt != null && newsAt.isAfter(lastAt));
            return news ? Priority.NEW : Priority.REPEAT;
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
                case DOUBTFUL -> doubtful = true;
                case SENT, DELIVERED -> {}
            }
        }

        void retry(int part, Instant at) {
            lastAt = part == 0 ? previousAt : lastAt;
            nextPart = part;
            resumeAt = at;
        }
    }
}
