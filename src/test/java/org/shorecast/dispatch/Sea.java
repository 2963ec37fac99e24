package org.shorecast.dispatch;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shorecast.ais.Bits;
import org.shorecast.dispatch.Ship.OnAir;

/** Carries what real stations transmit to the ships, and their acknowledgements back. */
final class Sea {
    final List<Ship> ships = new ArrayList<>();
    final List<Radio> stations = new ArrayList<>();
    private final Map<Radio, List<Received>> drawn = new HashMap<>();
    private final Map<Radio, Set<Bits>> payloads = new HashMap<>();
    private boolean lastWasAcknowledged;

    void connect(Radio radio) {
        stations.add(radio);
        drawn.put(radio, new ArrayList<>());
        payloads.put(radio, new HashSet<>());
        radio.transponder().onAir(aired -> carry(radio, Received.of(aired))).acknowledging(ship -> lastWasAcknowledged);
    }

    private void carry(Radio radio, Received copy) {
        payloads.get(radio).add(Story.identity(copy.message().payload()));
        if (copy.isDrawn()) {
            drawn.get(radio).add(copy);
        }
        lastWasAcknowledged = false;
        ships.forEach(ship -> lastWasAcknowledged |= ship.receive(new OnAir(radio, copy)));
    }

    boolean hasAired(Radio radio, Bits payload) {
        return payloads.get(radio).contains(Story.identity(payload));
    }

    /** The notices, routes and cancellations that a station has transmitted under an ID from the given time on. */
    List<Received> aired(Radio radio, int linkageId, Instant from) {
        return drawn.get(radio).stream()
                .filter(copy -> !copy.at().isBefore(from) && copy.linkageId() == linkageId)
                .toList();
    }

    Ship ship(String mmsi) {
        return ships.stream().filter(ship -> ship.mmsi.equals(mmsi)).findFirst().orElseThrow();
    }

    List<Radio> among(List<String> stationIds) {
        return stations.stream()
                .filter(radio -> stationIds.contains(radio.id()))
                .toList();
    }
}
