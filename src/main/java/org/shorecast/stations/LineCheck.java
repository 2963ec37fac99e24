package org.shorecast.stations;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.nmea.Inbound;
import org.shorecast.nmea.SentenceReader;
import org.shorecast.stations.TestFinding.Topic;
import org.shorecast.stations.TestFinding.Verdict;
import org.springframework.stereotype.Service;

/** Says from a station's link and its latest lines whether it is connected and set up right. It sends nothing. */
@Service
public class LineCheck {

    private static final Duration LATELY = Duration.ofMinutes(2);

    private final Lines lines;
    private final Switchboard switchboard;

    LineCheck(Lines lines, Switchboard switchboard) {
        this.lines = lines;
        this.switchboard = switchboard;
    }

    public List<TestFinding> findings(Station station, Instant now) {
        LinkState state = lines.state(station.id()).orElse(null);
        if (state == null || !state.up()) {
            String why = state == null ? "no instance has reported on it yet" : state.detail();
            return List.of(new TestFinding(
                    Topic.LINK, Verdict.BAD, "The link is not up: " + why + ".", aboutTheLink(station)));
        }
        var findings = new ArrayList<TestFinding>();
        findings.add(
                switchboard.silenced().containsKey(station.id())
                        ? new TestFinding(
                                Topic.LINK, Verdict.BAD, "The link is up, but the station is silenced.", "Resume it.")
                        : new TestFinding(Topic.LINK, Verdict.GOOD, "The link is up.", null));
        List<Inbound> heard = SentenceReader.readAll(lines.log(station.id(), 0).stream()
                .filter(line ->
                        line.direction() == LineLog.Direction.IN && line.at().isAfter(now.minus(LATELY)))
                .map(LineLog.LoggedLine::text)
                .toList());
        findings.add(readability(station, heard));
        if (!heard.stream().allMatch(Inbound.Damaged.class::isInstance)) {
            findings.add(identity(station, heard));
            findings.add(ships(heard));
            findings.addAll(ownAlarms(heard));
        }
        return findings;
    }

    private static String aboutTheLink(Station station) {
        return switch (station.link().substring(0, 3)) {
            case "udp" ->
                "Set the unit to send to this server's address and to the port after listen=. Check the unit's address, and any firewall between them.";
            case "tcp", "tls" ->
                "Check the host and the port, the log-in and the certificates, and that no other program holds the unit's only connection.";
            default -> "Check the adapter, its cable and the name of the port.";
        };
    }

    private static TestFinding readability(Station station, List<Inbound> heard) {
        long damaged = heard.stream().filter(Inbound.Damaged.class::isInstance).count();
        if (heard.isEmpty()) {
            return heard(
                    Verdict.BAD,
                    "Nothing has come from the unit in the last two minutes.",
                    "A base station reports every ten seconds. Check its power, the wire from it, and that its output is switched on for this port.");
        } else if (damaged * 2 > heard.size()) {
            return heard(
                    Verdict.BAD,
                    damaged + " of its last " + heard.size() + " lines cannot be read.",
                    station.link().startsWith("serial:")
                            ? "Try another baud rate; 38400 is usual. Check the polarity of the wires."
                            : "Check that this port gives NMEA sentences, and the baud rate of any serial server in between.");
        }
        return heard(
                Verdict.GOOD,
                "Sentences from the unit can be read: " + (heard.size() - damaged) + " of the last " + heard.size()
                        + ".",
                null);
    }

    private static TestFinding identity(Station station, List<Inbound> heard) {
        Set<Mmsi> own =
                sources(heard, vdm -> vdm.own() && Set.of(1, 2, 3, 4, 18).contains(vdm.messageId()));
        if (own.isEmpty()) {
            return heard(
                    Verdict.UNSURE,
                    "It has not shown a position report of its own.",
                    "Have the unit send Message 4, and put out its own transmissions as VDO. Some displays ignore the notices of a station that does not report.");
        }
        return own.contains(station.mmsi())
                ? heard(Verdict.GOOD, "It reports its position as MMSI " + station.mmsi() + ".", null)
                : heard(
                        Verdict.BAD,
                        "It transmits as MMSI " + own.iterator().next() + ", but the settings say " + station.mmsi()
                                + ".",
                        "Correct whichever is wrong.");
    }

    private static TestFinding ships(List<Inbound> heard) {
        int count = sources(heard, vdm -> !vdm.own()).size();
        return count > 0
                ? heard(Verdict.GOOD, "It hears others: " + count + " by their MMSIs.", null)
                : heard(
                        Verdict.UNSURE,
                        "It has passed on nothing from ships.",
                        "If there are ships in range, check the antenna, and that the unit puts out VDM. Zones need that.");
    }

    private static List<TestFinding> ownAlarms(List<Inbound> heard) {
        var latest = new TreeMap<Integer, Inbound.Alr>();
        heard.forEach(inbound -> {
            if (inbound instanceof Inbound.Alr alr && alr.id() != null) {
                latest.put(alr.id(), alr);
            }
        });
        return latest.values().stream()
                .filter(Inbound.Alr::active)
                .map(alr -> heard(
                        Verdict.BAD,
                        "It reports its own alarm " + alr.id() + ": " + alr.text() + ".",
                        "Look the number up in the unit's manual."))
                .toList();
    }

    private static Set<Mmsi> sources(List<Inbound> heard, Predicate<Inbound.Vdm> wanted) {
        return heard.stream()
                .filter(Inbound.Vdm.class::isInstance)
                .map(Inbound.Vdm.class::cast)
                .filter(vdm -> vdm.bits().length() >= 38 && wanted.test(vdm))
                .map(vdm -> new Mmsi((int) vdm.bits().unsigned(8, 30)))
                .collect(Collectors.toSet());
    }

    private static TestFinding heard(Verdict verdict, String text, @Nullable String change) {
        return new TestFinding(Topic.HEARD, verdict, text, change);
    }
}
