package org.shorecast.messages.timetable;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads from the timetable how far messages have got, and what stands before them. */
@Service
public class DeliveryQueries {
    private final TimetableRepository entries;

    DeliveryQueries(TimetableRepository entries) {
        this.entries = entries;
    }

    /** @param nextDue when its next copy is due on any station */
    public record Progress(
            List<StationDelivery> stations, @Nullable Instant nextDue, CancelEffect onCancel) {
        public static final Progress NONE = new Progress(List.of(), null, CancelEffect.NOTHING_SENT);
    }

    /** Absent for a message that has nothing on the timetable. */
    public Map<UUID, Progress> of(Collection<UUID> messageIds, Instant now) {
        var progress = new HashMap<UUID, Progress>();
        entries.ofMessages(messageIds).stream()
                .collect(Collectors.groupingBy(TimetableEntry::messageId))
                .forEach((id, all) -> progress.put(id, progress(all, now)));
        return progress;
    }

    /** How a plan would stand just after it was published. */
    public Progress of(Plan plan, Instant now) {
        return progress(unsaved(plan, now), now);
    }

    /**
     * What waits on each of these stations and is no routine repeat, in the order in which it will go.
     *
     * @param unpublished a plan to put in the queue, in place of what its message has there
     */
    public Map<String, List<DueTransmission>> queues(
            Collection<String> stationIds, @Nullable Plan unpublished, Instant now) {
        var waiting = new ArrayList<>(entries.pressingOn(stationIds, now));
        if (unpublished != null) {
            waiting.removeIf(entry -> entry.messageId().equals(unpublished.messageId()));
            waiting.addAll(unsaved(unpublished, now));
        }
        var queues = new HashMap<String, List<DueTransmission>>();
        waiting.stream()
                .collect(Collectors.groupingBy(TimetableEntry::stationId))
                .forEach((station, all) -> queues.put(station, queue(all, now)));
        return queues;
    }

    private static List<DueTransmission> queue(List<TimetableEntry> onStation, Instant now) {
        var texts = new Family(
                onStation.stream().filter(TimetableEntry::waitsForParent).toList());
        var queue = new ArrayList<DueTransmission>();
        for (TimetableEntry entry : onStation) {
            entry.next(now).filter(due -> !due.dueAt().isAfter(now)).ifPresent(due -> {
                queue.add(due);
                Priority after = due.priority() == Priority.DISTRESS ? Priority.DISTRESS_REPEAT : due.priority();
                texts.textsOf(entry).forEach(text -> queue.add(text.copy(due.dueAt(), after)));
            });
        }
        queue.sort(DueTransmission.ORDER);
        return queue;
    }

    private static List<TimetableEntry> unsaved(Plan plan, Instant now) {
        return plan.partsToSend().entrySet().stream()
                .map(part -> new TimetableEntry(plan, part.getKey(), part.getValue(), now))
                .toList();
    }

    private static Progress progress(List<TimetableEntry> all, Instant now) {
        var message = new MessageEntries(all, now);
        return new Progress(message.byStation(), message.nextDue(), message.onCancel());
    }
}
