package org.shorecast.messages;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shorecast.ais.Mmsi;
import org.shorecast.catalog.aid.AidToNavigation;
import org.shorecast.catalog.notice.AreaNotice;
import org.shorecast.geo.Position;
import org.shorecast.geo.Rhumb;
import org.shorecast.geo.Shapes;
import org.shorecast.input.Findings;
import org.shorecast.input.Input;
import org.shorecast.input.Json;
import org.shorecast.messages.timetable.Timetable;
import org.shorecast.stations.Station;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What a mark must keep to beyond its layout: stations that can carry it and keep it up, and an MMSI of its own. */
@Component
class MarkRules {

    static final String LINGERS = "A mark has no cancellation on the air. Displays drop it by themselves, 10 to "
            + AidToNavigation.LINGERS.toMinutes() + " minutes after its last report.";

    private static final String MMSI = "/content/mmsi";
    private static final Duration LONGEST_INTERVAL = Duration.ofMinutes(4);
    private static final int FAR_M = 1852;

    /** Stands in for one that could not be chosen, so that the content's other faults are found too. */
    private static final Mmsi UNASSIGNED = new Mmsi(999_996_999);

    private final AidMmsis mmsis;
    private final Timetable timetable;

    MarkRules(AidMmsis mmsis, Timetable timetable) {
        this.mmsis = mmsis;
        this.timetable = timetable;
    }

    static boolean isMark(@Nullable JsonNode content) {
        return content != null
                && AidToNavigation.TYPE.name().equals(content.path("type").stringValue(""));
    }

    /** The body is stored as its author wrote it, so an MMSI is filled into a copy. */
    static JsonNode copyOf(JsonNode body) {
        return isMark(body.path("content")) ? body.deepCopy() : body;
    }

    /** A mark of a notice that names no stations goes out on those of the notice's that can carry it. */
    static List<Station> carriers(List<Station> senders, boolean ofItsNotice, Findings findings) {
        List<Station> able = senders.stream().filter(Station::carriesMarks).toList();
        boolean leaveOut = ofItsNotice && !able.isEmpty();
        for (Station station :
                senders.stream().filter(each -> !each.carriesMarks()).toList()) {
            String why = station.whyNoMarks();
            if (leaveOut) {
                findings.warn("It is not sent from every station of its notice: " + why + ".");
            } else {
                findings.fault("/stations", why);
            }
        }
        return leaveOut ? able : senders;
    }

    /** Gives a content without an MMSI the one that its message holds, or one from the admin's list. */
    void fillInMmsi(Input content, boolean simulated, @Nullable Message revised, boolean takesIt, Instant now) {
        Mmsi held = heldBy(revised);
        // A revision needs no lock for what it holds, and could deadlock on it with a change to its notice.
        if (takesIt && (revised == null || held == null || revised.current().simulated() != simulated)) {
            mmsis.lock();
        }
        if (content.node() instanceof ObjectNode fields && !fields.hasNonNull("mmsi")) {
            fields.put("mmsi", (held == null ? choose(fields, simulated, content.findings(), now) : held).toString());
        }
    }

    private Mmsi choose(JsonNode content, boolean simulated, Findings findings, Instant now) {
        List<Mmsi> listed = mmsis.listed();
        Position place = Position.read(Input.of(content).get("position"));
        boolean virtual = !"synthetic".equals(content.path("kind").stringValue(""));
        return mmsis.choose(listed, place, virtual, simulated, now).orElseGet(() -> {
            findings.fault(
                    MMSI,
                    listed.isEmpty()
                            ? "is required, since no admin has listed the MMSIs that the authority has assigned"
                            : "none of the " + listed.size()
                                    + " assigned MMSIs is free: each marks a place, or rests for an hour after its last");
            return UNASSIGNED;
        });
    }

    void check(ValidRequest valid, @Nullable Message revised, boolean takesIt, Findings findings, Instant now) {
        JsonNode mark = valid.compiled().asReceived();
        Mmsi mmsi = mmsiOf(mark);
        Mmsi held = heldBy(revised);
        if (held != null && !held.equals(mmsi)) {
            findings.fault(
                    MMSI,
                    "must stay " + held
                            + " in a revision, since ships know the mark by it; cancel it and publish a new one");
        } else if (revised == null || held == null || revised.current().simulated() != valid.isSimulated()) {
            List<Mmsi> listed = mmsis.listed();
            if (!listed.isEmpty() && !listed.contains(mmsi) && !mmsi.equals(UNASSIGNED)) {
                findings.fault(
                        MMSI,
                        "is not among those that the authority has assigned; leave it out, or ask an admin to list it");
            } else if (takesIt) {
                mmsis.objection(mmsi, placeOf(mark), valid.isSimulated(), now)
                        .ifPresent(why -> findings.fault(MMSI, why));
            }
        }
        Message parent = valid.parent();
        if (parent != null && !parent.current().type().equals(AreaNotice.TYPE.name())) {
            findings.fault("/content/linkedTo", "a mark can only be linked to an area notice");
        }
        checkTimes(valid, findings);
        if (takesIt) {
            checkRoom(valid, revised, findings);
        }
    }

    private static void checkTimes(ValidRequest valid, Findings findings) {
        Duration lead = valid.request().lead();
        if (lead != null && !lead.isZero()) {
            findings.fault(
                    "/lead",
                    "a mark carries no time on the air, so ships would show it at once; give it an earlier start instead");
        }
        if (valid.every().compareTo(LONGEST_INTERVAL) > 0) {
            findings.fault(
                    "/every",
                    "a mark goes out at least every " + LONGEST_INTERVAL.toMinutes()
                            + " minutes, or one missed report would lose it on a display; was " + valid.every());
        }
    }

    private void checkRoom(ValidRequest valid, @Nullable Message revised, Findings findings) {
        for (Station station : valid.stations()) {
            double load = valid.load() + timetable.markLoad(station.id(), revised == null ? null : revised.id());
            if (exceeds(load, station)) {
                findings.fault(
                        "/stations",
                        String.format(
                                Locale.ROOT,
                                "station %s cannot keep up another mark: its marks would take %.1f slots a minute, and it has %d",
                                station.id(),
                                load,
                                station.routineSlotsPerMinute()));
            }
        }
    }

    static boolean exceeds(double markLoad, Station station) {
        // The load is a sum of thirds.
        return markLoad > station.routineSlotsPerMinute() + 1e-6;
    }

    static Optional<String> warningOfAMove(ValidRequest valid, @Nullable Message revised) {
        if (revised == null || heldBy(revised) == null) {
            return Optional.empty();
        }
        double metres = Rhumb.distanceM(
                placeOf(asReceived(revised)), placeOf(valid.compiled().asReceived()));
        return metres <= FAR_M
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "This moves the mark by %.1f NM under the same MMSI, and a ship that misses it keeps the old place for a while. For another place, publish a new mark.",
                        metres / FAR_M));
    }

    /** For a mark that has just been stored as published. */
    void takeMmsi(Message message, Instant now) {
        JsonNode mark = asReceived(message);
        mmsis.take(mmsiOf(mark), placeOf(mark), message.current().simulated(), message.id(), now);
    }

    void releaseMmsi(Message message, Instant now) {
        mmsis.release(message.id(), now);
    }

    /** A revision's request, with the MMSI that it went out under. */
    static JsonNode asSent(JsonNode body, Message message) {
        JsonNode copy = copyOf(body);
        Mmsi held = heldBy(message);
        if (held != null && copy.path("content") instanceof ObjectNode content && isMark(content)) {
            content.put("mmsi", held.toString());
        }
        return copy;
    }

    private static @Nullable Mmsi heldBy(@Nullable Message message) {
        return message == null || message.isDraft() || !message.isMark() ? null : mmsiOf(asReceived(message));
    }

    private static JsonNode asReceived(Message message) {
        return Json.MAPPER.readTree(message.current().asReceived());
    }

    private static Mmsi mmsiOf(JsonNode mark) {
        return Mmsi.parse(mark.path("mmsi").asString());
    }

    private static Position placeOf(JsonNode mark) {
        return Shapes.anchor(Shapes.in(mark).get(0));
    }
}
