package org.shorecast.zones;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import org.shorecast.input.Json;
import org.springframework.data.jpa.repository.JpaRepository;

/** A zone as it is stored. */
@Entity
@Table(name = "zone")
class ZoneEntity {
    @Id
    private String id;

    private String name;
    private List<String> stations;
    private String definition;

    interface Repository extends JpaRepository<ZoneEntity, String> {
        List<ZoneEntity> findAllByOrderByName();
    }

    protected ZoneEntity() {}

    ZoneEntity(ZoneDefinition zone) {
        this.id = zone.id();
        this.name = zone.name();
        this.stations = zone.stations();
        this.definition = Json.MAPPER.writeValueAsString(zone);
    }

    String name() {
        return name;
    }

    List<String> stations() {
        return stations;
    }

    ZoneDefinition definition() {
        return Json.MAPPER.readValue(definition, ZoneDefinition.class);
    }
}
