package org.shorecast.stations;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.shorecast.ais.Bits;
import org.shorecast.ais.Carrier;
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
    /** Readings and notices are timed to the minute. Less may be the line's own delay. */
    private static final Duration CLOCKS_MAY_DIFFER = Duration.ofSeconds(30);

    private static final int DISAGREEMENTS_IN_A_ROW = 3;

    /** A unit repeats each standing alarm every 30 seconds. */
    private static final Duration REPEATED_WITHIN = Duration.ofMinutes(2);

    /** The alarms that a unit has reported since one of its successful transmissions. */
    private record Spell(Instant since, Set<Integer> repeated) {
        Spell(Instant since) {
            this(since, ConcurrentHashMap.newKeySet());
        }
    }

    private final Map<String, Spell> spells = new ConcurrentHashMap<>();
    private final Map<String, Integer> disagreements = new ConcurrentHashMap<>();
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
        if (provesATransmission(heard.inbound())) {
            clearWhatIsNotRepeated(station, heard.at());
        }
        if (heard.inbound() instanceof Inbound.Alr alr) {
            relay(station, alr);
        } else if (heard.inbound() instanceof Inbound.Vdm vdm
                && vdm.own()
                && vdm.bits().length() >= 38) {

            timeIn(vdm).ifPresent(theirs -> compareClocks(station, Duration.between(theirs, heard.at())));
        }
    }

    /** The unit on a new link will never clear the alarms of the one before it. */
    private void forgetOtherUnit(Station station) {
        String before = links.put(station.id(), station.link());
        if (before != null && !before.equals(station.link())) {
            clearAllBut(station, Set.of());
        }
    }

    private void relay(Station station, Inbound.Alr alr) {
        Integer id = alr.id();
        if (id == null && !alr.active()) {
            // An empty ALR says that the unit has no alarm.
            clearAllBut(station, Set.of());
        }
        if (id == null || id > LARGEST_ALARM_ID) {
            return;
        }
        if (alr.active()) {
            Optional.ofNullable(spells.get(station.id()))
                    .ifPresent(spell -> spell.repeated().add(id));
            alarms.raise(
                    kind(id),
                    station.subject(),
                    station.name() + " reports alarm " + id + ": " + alr.text()
                            + (STOPS_TRANSMITTING.contains(id) ? ". It has stopped transmitting." : ""));
        } else {
            alarms.clear(kind(id), station.subject());
        }
    }

    /** A unit that was switched off and on has forgotten its alarms, and never says that they are over. */
    private void clearWhatIsNotRepeated(Station station, Instant now) {
        Spell spell = spells.computeIfAbsent(station.id(), id -> new Spell(now));
        if (Duration.between(spell.since(), now).abs().compareTo(REPEATED_WITHIN) >= 0) {
            clearAllBut(station, spell.repeated());
            spells.put(station.id(), new Spell(now));
        }
    }

    private void clearAllBut(Station station, Set<Integer> standing) {
        IntStream.rangeClosed(0, LARGEST_ALARM_ID)
                .filter(id -> !standing.contains(id))
                .forEach(id -> alarms.clear(kind(id), station.subject()));
    }

    private static boolean provesATransmission(Inbound inbound) {
        return (inbound instanceof Inbound.Abk abk && abk.type() != Inbound.Abk.REFUSED)
                || (inbound instanceof Inbound.Vdm vdo
                        && vdo.own()
                        && Carrier.withMessageId(vdo.messageId()).isPresent());
    }

    /** Message 4 bears UTC from the station's satellite receiver (ITU-R M.1371, annex 8). */
    private static Optional<Instant> timeIn(Inbound.Vdm own) {
        Bits bits = own.bits();
        if (own.messageId() != 4 || bits.length() < 78 || bits.unsigned(38, 14) == 0) {
            return Optional.empty();
        }
        try {
            return Optional.of(LocalDateTime.of(
                            (int) bits.unsigned(38, 14),
                            (int) bits.unsigned(52, 4),
                            (int) bits.unsigned(56, 5),
                            (int) bits.unsigned(61, 5),
                            (int) bits.unsigned(66, 6),
                            (int) bits.unsigned(72, 6))
                    .toInstant(ZoneOffset.UTC));
        } catch (DateTimeException notAvailable) {
            return Optional.empty();
        }
    }

    private void compareClocks(Station station, Duration ahead) {
        if (ahead.abs().compareTo(CLOCKS_MAY_DIFFER) <= 0) {
            disagreements.remove(station.id());
            alarms.clear("wrong-clock", station.subject());
        } else if (disagreements.merge(station.id(), 1, Integer::sum) >= DISAGREEMENTS_IN_A_ROW) {
            alarms.raise(
                    "wrong-clock",
                    station.subject(),
                    "The server's clock is about %d min %s the time that %s reports. Notices may start and end at the wrong time."
                            .formatted(
                                    ahead.abs().plusSeconds(30).toMinutes(),
                                    ahead.isNegative() ? "behind" : "ahead of",
                                    station.name()));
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
