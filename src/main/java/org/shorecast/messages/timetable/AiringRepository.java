package org.shorecast.messages.timetable;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface AiringRepository extends JpaRepository<Airing, Long> {
    @Query("select a from Airing a where a.target.stationId = :stationId order by a.id")
    List<Airing> onStation(String stationId);

    @Query("select a from Airing a where a.id in :ids")
    List<Airing> withIds(Collection<Long> ids);

    @Query("select a from Airing a where a.messageId in :messageIds order by a.id")
    List<Airing> ofMessages(Collection<UUID> messageIds);

    @Query("select a from Airing a where a.familyId = :familyId order by a.id")
    List<Airing> ofFamily(UUID familyId);

    @Query("select distinct a.familyId from Airing a where a.target.stationId = :stationId and a.doubtful order by 1")
    List<UUID> doubtfulFamilies(String stationId);

    @Query("select distinct a.familyId from Airing a where a.target.stationId = :stationId order by 1")
    List<UUID> families(String stationId);
}
