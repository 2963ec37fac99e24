package org.shorecast.stations;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.shorecast.alarms.Alarms;
import org.shorecast.nmea.Inbound;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Brings a transponder's own alarms (ALR), and signs of a wrong set-up, before the operator. */
@Component
class TransponderAlarms {
    /** Transmitter fault and general failure: the unit stops sending while its port stays alive. */
    private static final Set<Integer> STOPS_TRANSMITTING = Set.of(1, 6);

    private static final int LARGEST_ALARM_ID = 999;
    private static final int DAMAGED_IN_A_ROW = 20;

    private final Map<String, Integer> damaged = new ConcurrentHashMap<>();
    private final Map<String, String> links = new ConcurrentHashMap<>();
    private final Alarms alarms;

    TransponderAlarms(Alarms alarms) {
        this.alarms = alarms;
    }

    static boolean stopsTransmitting(String alarmKind) {
        return STOPS_TRANSMITTING.stream().map(TransponderAlarms::kind).anyMatch(alarmKind::equals);
    }

    @EventListener
    void on(Heard heard) {
        Station station = heard.station();
        forgetOtherUnit(station);
        watchForGarbage(station, heard.inbound() instanceof Inbound.Damaged);
        if (heard.inbound() instanceof Inbound.Alr alr) {
            relay(station, alr);
        } else if (heard.inbound() instanceof Inbound.Vdm vdm
                && vdm.own()
                && vdm.bits().length() >= 38) {
            compareIdentity(station, vdm);
        }
    }

    /** The unit on a new link will never clear the alarms of the one before it. */
    private void forgetOtherUnit(Station station) {
        String before = links.put(station.id(), station.link());
        if (before != null && !before.equals(station.link())) {
            IntStream.rangeClosed(0, LARGEST_ALARM_ID).forEach(id -> alarms.clear(kind(id), station.subject()));
        }
    }

    private void relay(Station station, Inbound.Alr alr) {
        Integer id = alr.id();
        if (id == null || id > LARGEST_ALARM_ID) {
            return;
        }
        if (alr.active()) {
            alarms.raise(
                    kind(id),
                    station.subject(),
                    station.name() + " reports alarm " + id + ": " + alr.text()
                            + (STOPS_TRANSMITTING.contains(id) ? ". It has stopped transmitting." : ""));
        } else {
            alarms.clear(kind(id), station.subject());
        }
    }

    /** Linkage IDs are pooled by the MMSI in the settings, but BBM and ABM go out under the unit's own. */
    private void compareIdentity(Station station, Inbound.Vdm own) {
        if (own.messageId() != 4 && own.messageId() != 6 && own.messageId() != 8) {
            return;
        }
        long source = own.bits().unsigned(8, 30);
        if (source == station.mmsi().value()) {
            alarms.clear("wrong-mmsi", station.subject());
        } else {
            alarms.raise(
                    "wrong-mmsi",
                    station.subject(),
                    "%s transmits as MMSI %09d, but its settings say %s."
                            .formatted(station.name(), source, station.mmsi()));
        }
    }

    private void watchForGarbage(Station station, boolean isDamaged) {
        if (isDamaged && damaged.merge(station.id(), 1, Integer::sum) == DAMAGED_IN_A_ROW) {
            alarms.raise(
                    "garbled-line",
                    station.subject(),
                    "Nothing that " + station.name() + " sends can be read. Check the baud rate and the wiring.");
        } else if (!isDamaged && !Integer.valueOf(0).equals(damaged.put(station.id(), 0))) {
            alarms.clear("garbled-line", station.subject());
        }
    }

    private static String kind(int alarmId) {
        return "transponder-" + alarmId;
    }
}
