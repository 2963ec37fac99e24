package org.shorecast.stations;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shorecast.api.Problem;
import org.shorecast.input.Input;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Looks stations up. */
@Service
public class Stations {
    static final int MOST = 500;

    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,63}");

    private final StationRepository repository;

    Stations(StationRepository repository) {
        this.repository = repository;
    }

    @Transactional(readOnly = true)
    public List<Station> all() {
        return repository.findAllByOrderById().stream()
                .map(StationEntity::toStation)
                .toList();
    }

    public List<String> ids() {
        return repository.ids();
    }

    @Transactional(readOnly = true)
    public Optional<Station> find(String id) {
        return isId(id) ? repository.findById(id).map(StationEntity::toStation) : Optional.empty();
    }

    /** Those of the stations that exist. */
    @Transactional(readOnly = true)
    public Map<String, Station> byId(Collection<String> ids) {
        // Asked for by its key, a station that the transaction has read already costs no query.
        Stream<StationEntity> found = ids.size() <= 1
                ? ids.stream().flatMap(id -> repository.findById(id).stream())
                : repository.findAllById(ids).stream();
        return found.map(StationEntity::toStation).collect(Collectors.toMap(Station::id, station -> station));
    }

    /** The stations that a request's list names. Each that does not exist is a fault. */
    @Transactional(readOnly = true)
    public List<Station> read(Input list) {
        var named = new LinkedHashMap<String, Station>();
        for (Input item : list.required().items(1, MOST)) {
            String id = item.label(100);
            if (id != null) {
                find(id).ifPresentOrElse(
                                station -> named.put(id, station),
                                () -> item.fault(
                                        "there is no station \"" + id + "\"; there are " + String.join(", ", ids())));
            }
        }
        return List.copyOf(named.values());
    }

    public static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    /** Answers 404 for an id that names none. */
    @Transactional(readOnly = true)
    public Station existing(String id) {
        return find(id).orElseThrow(() -> notFound(id));
    }

    static RuntimeException notFound(String id) {
        return Problem.notFound("There is no station \"" + id + "\".");
    }

    /** Those of the stations that exist, in the order asked. Their settings cannot change until the commit. */
    @Transactional(propagation = Propagation.MANDATORY)
    public List<Station> hold(Collection<String> ids) {
        if (ids.isEmpty()) {
            return List.of();
        }
        repository.hold(ids);
        return ids.stream().flatMap(id -> find(id).stream()).toList();
    }
}
