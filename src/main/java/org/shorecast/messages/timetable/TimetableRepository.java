package org.shorecast.messages.timetable;

import jakarta.persistence.QueryHint;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.hibernate.jpa.HibernateHints;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.jpa.repository.QueryHints;

interface TimetableRepository extends JpaRepository<TimetableEntry, Long> {
    @Query("select e from TimetableEntry e where e.key.stationId = :stationId order by e.id")
    List<TimetableEntry> onStation(String stationId);

    /** Those that the transaction has not read yet come read-only, and must be detached before it might change one. */
    @QueryHints(@QueryHint(name = HibernateHints.HINT_READ_ONLY, value = "true"))
    @Query("select e from TimetableEntry e where e.key.stationId = :stationId order by e.id")
    List<TimetableEntry> glanceAtStation(String stationId);

    /** What can stand before a first copy in the queue. Routine repeats cannot. */
    @Query("""
            select e from TimetableEntry e where e.key.stationId in :stationIds and e.opensAt <= :now
            and (e.schedule.owedSince is not null or (e.schedule.dueAt <= :now and (e.schedule.called or e.part.distress or e.part.metHydro
                or e.part.carrier = org.shorecast.ais.Carrier.AID_TO_NAVIGATION)))
            order by e.id""")
    List<TimetableEntry> pressingOn(Collection<String> stationIds, Instant now);

    @Query("""
        select e.part.everyMs from TimetableEntry e where e.key.stationId = :stationId and e.messageId <> :without
        and e.part.carrier = org.shorecast.ais.Carrier.AID_TO_NAVIGATION""")
    List<Long> intervalsOfMarks(String stationId, UUID without);

    @Query("select e from TimetableEntry e where e.id in :ids")
    List<TimetableEntry> withIds(Collection<Long> ids);

    @Query("select e from TimetableEntry e where e.messageId in :messageIds order by e.id")
    List<TimetableEntry> ofMessages(Collection<UUID> messageIds);

    @Query("select e from TimetableEntry e where e.familyId = :familyId order by e.id")
    List<TimetableEntry> ofFamily(UUID familyId);

    @Query(
            "select distinct e.familyId from TimetableEntry e where e.key.stationId = :stationId and e.schedule.doubtful order by 1")
    List<UUID> doubtfulFamilies(String stationId);

    @Query("select distinct e.familyId from TimetableEntry e where e.key.stationId = :stationId order by 1")
    List<UUID> families(String stationId);
}
