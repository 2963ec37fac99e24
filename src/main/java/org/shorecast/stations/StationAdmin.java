package org.shorecast.stations;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.shorecast.access.Audit;
import org.shorecast.api.Problem;
import org.shorecast.input.Refusal;
import org.shorecast.stations.link.LinkAddress;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Creates, changes and deletes stations. */
@Service
@Transactional
class StationAdmin {

    private static final int LOCK_SPACE = 2;

    private final StationRepository repository;
    private final Stations stations;
    private final List<StationUse> uses;
    private final Audit audit;
    private final JdbcClient jdbc;

    StationAdmin(StationRepository repository, Stations stations, List<StationUse> uses, Audit audit, JdbcClient jdbc) {
        this.repository = repository;
        this.stations = stations;
        this.uses = uses;
        this.audit = audit;
        this.jdbc = jdbc;
    }

    /** True if the station is new. */
    boolean put(Station station) {
        Optional<Station> before = locked(station.id());
        List<Station> others = stations.all().stream()
                .filter(other -> !other.id().equals(station.id()))
                .toList();
        if (others.size() >= Stations.MOST) {
            throw Problem.conflict("There can be at most " + Stations.MOST + " stations.");
        }
        for (Station other : others) {
            // Two dispatchers on one transponder would take each other's answers and overrun its budget.
            if (!station.simulated() && sharesLink(station, other)) {
                throw new Refusal("/link", "is already the link of station " + other.id());
            }
            if (!areApart(station, other) && !Collections.disjoint(listeningPorts(station), listeningPorts(other))) {
                throw new Refusal(
                        "/link",
                        "listens on a UDP port of station " + other.id()
                                + "; have each unit send to a port of its own");
            }
        }
        before.ifPresent(old -> uses.forEach(use -> use.beforeChange(old, station)));
        repository.save(new StationEntity(station));
        before.ifPresent(old -> uses.forEach(use -> use.afterChange(old, station)));
        audit.record(
                before.isEmpty() ? "station.create" : "station.change",
                station.subject(),
                audit.difference(before.orElse(null), station)
                        + before.map(old -> NetworkSettings.changedSecrets(old, station))
                                .orElse(""));
        return before.isEmpty();
    }

    void delete(String id, boolean force) {
        Station station = locked(id).orElseThrow(() -> Stations.notFound(id));
        uses.forEach(use -> use.beforeDelete(station, force));
        repository.deleteById(id);
        audit.record("station.delete", station.subject(), station.name() + (force ? ", forced" : ""));
    }

    private Optional<Station> locked(String id) {
        // One change at a time, since each is checked against the other stations.
        jdbc.sql("select pg_advisory_xact_lock(?, 0)").param(LOCK_SPACE).query().listOfRows();
        repository.lock(id);
        return stations.find(id);
    }

    /** The same device name on two machines is two devices. */
    private static boolean sharesLink(Station a, Station b) {
        return !(a.link().startsWith("serial:") && areApart(a, b))
                && Station.place(a.link()).equals(Station.place(b.link()));
    }

    private static boolean areApart(Station a, Station b) {
        return !a.instances().isEmpty()
                && !b.instances().isEmpty()
                && a.instances().stream().noneMatch(b::mayRunOn);
    }

    private static List<Integer> listeningPorts(Station station) {
        return LinkAddress.parse(station.link()) instanceof LinkAddress.Udp udp ? udp.listen() : List.of();
    }
}
