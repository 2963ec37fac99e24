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
import org.shorecast.stations.Station;

/**
 * A revision of a message, as far as the timetable needs it.
 *
 * @param familyId the message itself, or the parent of a linked text
 * @param linkageIds by part group
 * @param ownInterval whether the author set {@code every}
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
        boolean ownInterval) {

    Instant opensAt() {
        return lifetime.start().minus(Cadence.EARLIEST_NOTICE);
    }

    @Nullable
    Instant closesAt() {
        return Cadence.earlier(lifetime.end(), lifetime.reissueAt());
    }

    Map<Target, Cargo> cargoes() {
        var cargoes = new LinkedHashMap<Target, Cargo>();
        for (Station station : stations) {
            var placesTaken = new HashMap<Integer, Integer>();
            for (int i = 0; i < parts.size(); i++) {
                Part.Linkage linkage = parts.get(i).linkage();
                int group = linkage == null ? Target.UNLINKED : linkage.group();
                int place = placesTaken.merge(group, 1, Integer::sum) - 1;
                var target = new Target(station.id(), destination == null ? null : destination.value(), group, place);
                cargoes.put(target, cargo(station, i, target));
            }
        }
        return cargoes;
    }

    private Cargo cargo(Station station, int index, Target target) {
        Integer linkageId = target.partGroup() == Target.UNLINKED ? null : linkageIds.get(target.partGroup());
        Part part = linkageId == null ? parts.get(index) : parts.get(index).linkedAs(linkageId);
        Bits cancellation = part.cancellation();
        boolean linkedText = !familyId.equals(messageId);
        boolean follower = linkedText || (linkageId != null && target.place() > 0);
        return new Cargo(
                revision,
                index,
                station.mmsi().linkagePool(),
                linkageId,
                part.carrier(),
                part.payload().toBytes(),
                cancellation == null ? null : cancellation.toBytes(),
                traits.contains(Trait.DISTRESS),
                traits.contains(Trait.MET_HYDRO),
                traits.contains(Trait.DRAFT_LAYOUT),
                follower,
                !follower || (linkedText && ownInterval),
                every.toMillis(),
                lifetime.end());
    }
}
