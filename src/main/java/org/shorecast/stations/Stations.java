package org.shorecast.stations;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shorecast.api.Problem;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Looks stations up. */
@Service
public class Stations {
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

    public static boolean isId(String text) {
        return ID.matcher(text).matches();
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
