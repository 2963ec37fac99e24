package org.shorecast.stations;

import java.util.Collection;
import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface StationRepository extends JpaRepository<StationEntity, String> {
    List<StationEntity> findAllByOrderById();

    @Query("select s.id from StationEntity s order by s.id")
    List<String> ids();

    @Query(nativeQuery = true, value = "select id from station where id in :ids order by id for key share")
    List<String> hold(Collection<String> ids);

    @Query(nativeQuery = true, value = "select id from station where id = :id for update")
    List<String> lock(String id);
}
