package org.shorecast.messages.timetable;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Mmsi;
import org.shorecast.catalog.Lifetime;
import org.shorecast.catalog.Part;
import org.shorecast.catalog.Trait;
import org.shorecast.catalog.aid.AidToNavigation;
import org.shorecast.catalog.type.Window;
import org.shorecast.stations.Station;

/**
 * A revision of a message, as far as the timetable needs it.
 *
 * @param familyId the message itself, or the parent of a linked text
 * @param linkageIds by part group
 * @param ownInterval whether the author set {@code every}
 * @param opensAt when it first goes out
 */
public record Plan(
        UUID messageId,
        UUID familyId,
        int revision,
        List<Station> stations,
        @Nullable Mmsi destination,
        List<Part> parts,
        List<Integer> linkageIds,
        Set<Trait> traits,
        Lifetime lifetime,
        Duration every,
        boolean ownInterval,
        boolean urgent,
        Instant opensAt) {

    /** @deprecated say whether it is urgent, and when it first goes out */
    @Deprecated
    public Plan(
            UUID messageId,
            UUID familyId,
            int revision,
            List<Station> stations,
            @Nullable Mmsi destination,
            List<Part> parts,
            List<Integer> linkageIds,
            Set<Trait> traits,
            Lifetime lifetime,
            Duration every,
            boolean ownInterval) {
        this(
                messageId,
                familyId,
                revision,
                stations,
                destination,
                parts,
                linkageIds,
                traits,
                lifetime,
                every,
                ownInterval,
                false,
                lifetime.start().minus(Cadence.EARLIEST_NOTICE));
    }

    boolean isSimulated(String stationId) {
        return stations.stream().anyMatch(station -> station.id().equals(stationId) && station.simulated());
    }

    @Nullable
    Instant closesAt() {
        return Cadence.earlier(lifetime.end(), lifetime.reissueAt());
    }

    Map<EntryKey, PartToSend> partsToSend() {
        var wanted = new LinkedHashMap<EntryKey, PartToSend>();
        for (Station station : stations) {
            var placesTaken = new HashMap<Integer, Integer>();
            for (int i = 0; i < parts.size(); i++) {
                Part.Linkage linkage = parts.get(i).linkage();
                int group = linkage == null ? EntryKey.UNLINKED : linkage.group();
                int place = placesTaken.merge(group, 1, Integer::sum) - 1;
                var key = new EntryKey(station.id(), destination == null ? null : destination.value(), group, place);
                wanted.put(key, partToSend(station, i, key));
            }
        }
        return wanted;
    }

    private PartToSend partToSend(Station station, int index, EntryKey key) {
        Integer linkageId = key.partGroup() == EntryKey.UNLINKED ? null : linkageIds.get(key.partGroup());
        Part part = linkageId == null ? parts.get(index) : parts.get(index).linkedAs(linkageId);
        Bits cancellation = part.cancellation();
        boolean mark = traits.contains(Trait.MARK);
        boolean linkedText = !familyId.equals(messageId) && !mark;
        Instant end = Window.endOnAir(lifetime);
        boolean follower = linkedText || (linkageId != null && key.place() > 0);
        return new PartToSend(
                revision,
                index,
                station.mmsi().linkagePool(),
                linkageId,
                part.carrier(),
                part.payload().toBytes(),
                cancellation == null ? null : cancellation.toBytes(),
                traits.contains(Trait.DISTRESS),
                urgent,
                traits.contains(Trait.MET_HYDRO),
                traits.contains(Trait.DRAFT_LAYOUT),
                follower,
                !follower || (linkedText && ownInterval),
                every.toMillis(),
                mark && end != null ? end.plus(AidToNavigation.LINGERS) : end);
    }
}
