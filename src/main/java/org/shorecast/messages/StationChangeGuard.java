package org.shorecast.messages;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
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
        if (isReplaced(before, after)) {
            Timetable.Duties duties = timetable.duties(before.id(), clock.instant());
            String change = before.simulated() != after.simulated()
                    ? "change between the simulator and a real link; add a new station instead"
                    : "change the first six digits of its MMSI, by which ships know them";
            refuseIfAny(duties.sending(), change);
            refuseIfAny(before.simulated() ? List.of() : duties.cancellable(), change);
            return;
        }
        Commitments live = timetable.commitments(before.id());
        if (live.longestSlots() > after.maxSlots()) {
            refuseIfAny(live.messages(), "go below " + live.longestSlots() + " maxSlots, which one of them needs");
        } else if (live.draftLayouts() && !after.allowDraftLayouts()) {
            refuseIfAny(live.messages(), "forbid draft layouts, which one of them uses");
        }
        double marks = timetable.markLoad(before.id(), null);
        if (marks > 0 && !after.carriesMarks()) {
            refuseIfAny(live.messages(), "take BBM alone, which cannot carry its marks");
        } else if (MarkRules.exceeds(marks, after)) {
            refuseIfAny(live.messages(), "have so few slots a minute that its marks would not fit");
        }
    }

    @Override
    public void afterChange(Station before, Station after) {
        if (isReplaced(before, after)) {
            takeMessagesOff(before);
        }
    }

    @Override
    public void beforeDelete(Station station, boolean force) {
        Timetable.Duties duties = timetable.duties(station.id(), clock.instant());
        refuseIfAny(duties.sending(), "be deleted; cancel them or move them to another station first");
        if (!force && !station.simulated()) {
            refuseIfAny(
                    duties.cancellable(),
                    "be deleted until they are cancelled and their cancellations are done; force=true gives those up");
        }
        takeMessagesOff(station);
    }

    /** To ships it is another station afterwards. */
    private static boolean isReplaced(Station before, Station after) {
        return before.simulated() != after.simulated()
                || before.mmsi().linkagePool() != after.mmsi().linkagePool();
    }

    private void takeMessagesOff(Station station) {
        Instant now = clock.instant();
        for (UUID id : timetable.commitments(station.id()).messages()) {
            store.locked(id).ifPresent(message -> publisher.leaveStation(message, station.id(), now));
        }
    }

    private static void refuseIfAny(List<UUID> messages, String change) {
        int count = messages.size();
        if (count > 0) {
            throw Problem.conflict("This station has " + count + (count == 1 ? " message" : " messages")
                    + " on its timetable, so it cannot " + change + ".");
        }
    }
}
