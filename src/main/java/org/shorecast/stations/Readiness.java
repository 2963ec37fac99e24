package org.shorecast.stations;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Service;

/** Says which stations cannot send just now, whichever instance runs them. */
@Service
public class Readiness {
    private final Switchboard switchboard;
    private final Lines lines;

    Readiness(Switchboard switchboard, Lines lines) {
        this.switchboard = switchboard;
        this.lines = lines;
    }

    public enum Obstacle {
        SILENCED,
        /** Also where no instance is running the station. */
        LINK_DOWN
    }

    /** Absent for a station that can send. */
    public Map<String, Obstacle> obstacles(Collection<String> stationIds) {
        Set<String> silenced =
                stationIds.isEmpty() ? Set.of() : switchboard.silenced().keySet();
        var obstacles = new HashMap<String, Obstacle>();
        for (String id : stationIds) {
            if (silenced.contains(id)) {
                obstacles.put(id, Obstacle.SILENCED);
            } else if (lines.state(id).filter(LinkState::up).isEmpty()) {
                obstacles.put(id, Obstacle.LINK_DOWN);
            }
        }
        return obstacles;
    }
}
