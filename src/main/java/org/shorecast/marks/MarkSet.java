package org.shorecast.marks;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.shorecast.input.Json;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import tools.jackson.databind.node.ObjectNode;

/** Marks that are prepared beforehand, and switched on and off together. */
@Entity
class MarkSet {

    @Id
    private String id;

    private String name;
    private List<String> stations;
    private String marks;
    private List<UUID> messages = List.of();

    interface Repository extends JpaRepository<MarkSet, String> {

        List<MarkSet> findAllByOrderByName();

        @Lock(LockModeType.PESSIMISTIC_WRITE)
        Optional<MarkSet> findLockedById(String id);
    }

    protected MarkSet() {}

    MarkSet(String id, String name, List<String> stations, List<ObjectNode> marks) {
        this.id = id;
        this.name = name;
        this.stations = stations;
        this.marks = Json.MAPPER.writeValueAsString(marks);
    }

    void switchedOnAs(List<UUID> published) {
        messages = List.copyOf(published);
    }

    String id() {
        return id;
    }

    String name() {
        return name;
    }

    List<String> stations() {
        return stations;
    }

    List<ObjectNode> marks() {
        return List.of(Json.MAPPER.readValue(marks, ObjectNode[].class));
    }

    List<UUID> messages() {
        return messages;
    }
}
