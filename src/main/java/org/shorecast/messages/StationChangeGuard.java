package org.shorecast.messages;

import java.time.Clock;
import java.time.Instant;
import java.util.UUID;
import org.shorecast.api.Problem;
import org.shorecast.messages.timetable.Timetable;
import org.shorecast.messages.timetable.Timetable.Commitments;
import org.shorecast.stations.Station;
import org.shorecast.stations.StationUse;
import org.springframework.stereotype.Component;

/** Refuses a change of station that would strand, or put on the real air, what the station is sending. */
@Component
class StationChangeGuard implements StationUse {
    private final Timetable timetable;
    private final MessageStore store;
    private final Publisher publisher;
    private final Clock clock;

    StationChangeGuard(Timetable timetable, MessageStore store, Publisher publisher, Clock clock) {
        this.timetable = timetable;
        this.store = store;
        this.publisher = publisher;
        this.clock = clock;
    }

    @Override
    public void beforeChange(Station before, Station after) {
        Commitments live = timetable.commitments(before.id());
        if (live.messages().isEmpty()) {
            return;
        }
        if (before.simulated() != after.simulated()) {
            throw refusal(live, "change between the simulator and a real link; add a new station instead");
        } else if (before.mmsi().linkagePool() != after.mmsi().linkagePool()) {
            throw refusal(live, "change the first six digits of its MMSI, by which ships know them");
        } else if (live.longestSlots() > after.maxSlots()) {
            throw refusal(live, "go below " + live.longestSlots() + " maxSlots, which one of them needs");
        } else if (live.draftLayouts() && !after.allowDraftLayouts()) {
            throw refusal(live, "forbid draft layouts, which one of them uses");
        }
    }

    @Override
    public void beforeDelete(Station station, boolean force) {
        Commitments live = timetable.commitments(station.id());
        if (!live.onlyCancellations()) {
            throw refusal(live, "be deleted; cancel them or move them to another station first");
        }
        if (!live.messages().isEmpty() && !force && !station.simulated()) {
            throw refusal(live, "be deleted until their cancellations are done; force=true gives those up");
        }
        Instant now = clock.instant();
        for (UUID id : live.messages()) {
            store.locked(id).ifPresent(message -> {
                timetable.abandon(id, station.id(), now);
                publisher.review(message, now);
            });
        }
    }

    private static RuntimeException refusal(Commitments live, String change) {
        int count = live.messages().size();
        return Problem.conflict("This station has " + count + (count == 1 ? " message" : " messages")
                + " on its timetable, so it cannot " + change + ".");
    }
}
