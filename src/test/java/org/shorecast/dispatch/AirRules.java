package org.shorecast.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.shorecast.ais.Bits;
import org.shorecast.dispatch.Story.Version;

/** The rules of the air, as invariants over what transponders received. It knows nothing of how dispatch works. */
public final class AirRules {
    /** A burst of new messages and the retries of unanswered ones can fill the budget for this long. */
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    private static final Duration DAY = Duration.ofHours(24);

    private final Sea sea;
    private final List<Radio> radios;
    private final List<Story> stories;
    private final List<Outage> outages;
    private final List<Outage> disturbances;
    private final Instant finish;
    private final List<Copy> copies = new ArrayList<>();

    /** A station, or with null every station, could not send. */
    record Outage(String station, Instant from, Instant to) {}

    /** A request traced to its message. A cancellation has no version. */
    private record Copy(Radio radio, Received request, Story story, Version version, int part) {
        Instant at() {
            return request.at();
        }

        boolean goesTo(Radio station, String destination) {
            return radio == station && Objects.equals(request.destination(), destination);
        }
    }

    /** @param slowed when a station could send, but was crowded or did not answer, so that only the two deadlines hold */
    AirRules(Sea sea, List<Story> stories, List<Outage> outages, List<Outage> slowed, Instant finish) {
        this.disturbances = Stream.concat(outages.stream(), slowed.stream()).toList();
        this.sea = sea;
        this.radios = sea.stations;
        this.stories = stories;
        this.outages = outages;
        this.finish = finish;
        trace();
    }

    private void trace() {
        var known = new HashMap<Bits, Copy>();
        for (Story story : stories) {
            for (Version version : story.versions) {
                for (int part = 0; part < version.payloads().size(); part++) {
                    known.put(Story.identity(version.payloads().get(part)), new Copy(null, null, story, version, part));
                }
            }
        }
        var holders = new HashMap<String, Story>();
        List<Copy> all = radios.stream()
                .flatMap(radio -> radio.received().stream().map(request -> new Copy(radio, request, null, null, 0)))
                .filter(copy -> !copy.request().isMark() && !copy.request().isSafetyText())
                .sorted(Comparator.comparing(Copy::at))
                .toList();
        for (Copy copy : all) {
            Received request = copy.request();
            Copy origin = known.get(Story.identity(request.message().payload()));
            if (request.isCancellation()) {
                assertThat(holders).as("a cancellation of nothing: %s", request).containsKey(linkage(copy));
                copies.add(new Copy(copy.radio(), request, holders.get(linkage(copy)), null, 0));
            } else if (origin != null) {
                copies.add(new Copy(copy.radio(), request, origin.story(), origin.version(), origin.part()));
                if (origin.story().hasCancellation()) {
                    holders.put(linkage(copy), origin.story());
                }
            } else {
                assertThat(request.fi()).as("nobody asked for %s", request).isEqualTo(31);
            }
        }
    }

    public static int busiestMinute(List<Received> requests) {
        int busiest = 0;
        int slots = 0;
        int oldest = 0;
        for (Received request : requests) {
            slots += request.message().slots();
            while (requests.get(oldest).at().plusSeconds(60).isBefore(request.at())) {
                slots -= requests.get(oldest++).message().slots();
            }
            busiest = Math.max(busiest, slots);
        }
        return busiest;
    }

    void everyRequestFitsItsSlotsAndTheBudget(int slotsPerMinute) {
        for (Radio radio : radios) {
            assertThat(busiestMinute(radio.received())).isLessThanOrEqualTo(slotsPerMinute);
            assertThat(radio.received()).allSatisfy(request -> {
                assertThat(request.message().toBits().length()).isLessThanOrEqualTo(584);
                assertThat(request.sentences()).allMatch(sentence -> sentence.length() <= 80);
            });
        }
    }

    void onlyTheCurrentRevisionIsSentAndOnlyWhereAndWhenItHolds() {
        originals().forEach(copy -> {
            Story root = copy.story().root();
            Version routing = root.at(copy.at());
            assertThat(copy.story().at(copy.at())).as("revision of %s", copy).isSameAs(copy.version());
            assertThat(routing.stations())
                    .as("station of %s", copy)
                    .contains(copy.radio().id());
            assertThat(copy.request().destination()).as("%s", copy).isEqualTo(routing.destination());
            assertThat(copy.at())
                    .as("time of %s", copy)
                    .isAfterOrEqualTo(routing.opens())
                    .isBefore(root.until(routing))
                    .isBefore(copy.story().until(copy.version()));
        });
    }

    /** Returns how often an ID passed to another message. */
    int aLinkageIdRestsForADayAfterTheLatestEndSent() {
        var holders = new HashMap<String, Story>();
        var rests = new HashMap<String, Instant>();
        int reuses = 0;
        for (Copy copy : copies) {
            Story root = copy.story().root();
            if (root.linkageId() == 0 || !wasAired(copy)) {
                continue;
            }
            assertThat(copy.request().linkageId()).as("ID of %s", copy).isEqualTo(root.linkageId());
            Story holder = holders.put(linkage(copy), root);
            if (holder != null && holder != root && !root.tookARestingId) {
                assertThat(copy.at()).as("reuse by %s", copy).isAfterOrEqualTo(rests.get(linkage(copy)));
                reuses++;
            }
            Instant end = copy.version() == null || copy.version().end() == null
                    ? copy.at()
                    : copy.version().end();
            rests.merge(linkage(copy), end.plus(DAY), (a, b) -> a.isAfter(b) ? a : b);
        }
        return reuses;
    }

    /** Returns how many cancellations were owed. */
    int whoeverMayHaveHadAWithdrawnMessageIsToldAtOnce() {
        int owed = 0;
        for (Story story : stories.stream().filter(Story::hasCancellation).toList()) {
            List<Copy> its =
                    copies.stream().filter(copy -> copy.story() == story).toList();
            for (Copy last : its.stream()
                    .filter(copy -> copy.version() != null && wasAired(copy))
                    .toList()) {
                Radio radio = last.radio();
                String destination = last.request().destination();
                Instant withdrawn = story.until(last.version());
                boolean ended = withdrawn.equals(last.version().end()) || withdrawn.isAfter(finish);
                if (ended || story.givenUp || story.wants(radio, destination, withdrawn) || last != lastOf(its, last)) {
                    continue;
                }
                owed++;
                List<Instant> times = its.stream()
                        .filter(copy -> copy.version() == null && copy.goesTo(radio, destination))
                        .map(Copy::at)
                        .filter(at -> !at.isBefore(withdrawn))
                        .toList();
                Instant third = withdrawn.plus(PATIENCE.multipliedBy(3));
                boolean undisturbed = couldSend(radio, withdrawn, third)
                        && story.current().from().compareTo(withdrawn) <= 0;
                // An addressed one is not needed if the ship has acknowledged another station's first.
                if (undisturbed && (destination == null || isAloneInItsPool(radio))) {
                    checkCancellationTimes(last, withdrawn, times);
                }
            }
        }
        return owed;
    }

    private static void checkCancellationTimes(Copy last, Instant withdrawn, List<Instant> times) {
        assertThat(times).as("cancellations of %s", last).isNotEmpty();
        assertThat(times.get(0)).as("cancellation of %s", last).isBefore(withdrawn.plus(PATIENCE));
        if (last.request().destination() == null) {
            assertThat(times.get(1))
                    .as("%s", last)
                    .isAfterOrEqualTo(times.get(0).plusSeconds(60));
            assertThat(times.get(2))
                    .as("%s", last)
                    .isBetween(times.get(1).plusSeconds(60), withdrawn.plus(PATIENCE.multipliedBy(3)));
        }
    }

    void nothingInForceIsCancelledNorWhatWasNeverSent() {
        copies.stream().filter(copy -> copy.version() == null).forEach(cancellation -> {
            Radio radio = cancellation.radio();
            String destination = cancellation.request().destination();
            Instant at = cancellation.at();
            // A postponed message reopens at an instant at which its cancellation may be due as well.
            assertThat(cancellation.story().wants(radio, destination, at)
                            && couldSend(radio, at.minus(PATIENCE), at)
                            && cancellation
                                    .story()
                                    .at(at)
                                    .opens()
                                    .plus(PATIENCE)
                                    .isBefore(at))
                    .as("%s is in force", cancellation)
                    .isFalse();
            assertThat(originals())
                    .as("original of %s", cancellation)
                    .anyMatch(copy -> copy.story() == cancellation.story()
                            && copy.goesTo(radio, destination)
                            && !copy.at().isAfter(at));
        });
    }

    void everyBroadcastGoesOutPromptlyAndAtItsIntervalOnAlternateChannels() {
        for (Story story : stories.stream().filter(each -> each.parent == null).toList()) {
            for (Version version : story.versions) {
                radios.stream()
                        .filter(radio -> version.destination() == null
                                && version.stations().contains(radio.id()))
                        .forEach(radio -> keepsItsInterval(story, version, radio));
            }
        }
    }

    private void keepsItsInterval(Story story, Version version, Radio radio) {
        Instant due = version.opens();
        Copy previous = null;
        for (Copy copy : firstParts(version, radio)) {
            if (couldSend(radio, due, copy.at())) {
                assertThat(copy.at()).as("lateness of %s", copy).isBefore(due.plus(PATIENCE));
            }
            if (previous != null) {
                assertThat(copy.request().channel())
                        .as("%s", copy)
                        .isNotEqualTo(previous.request().channel());
            }
            // Early repeats are for met/hydro's promise, for doubt after an outage, and to undo a cancellation.
            boolean mayBeEarly = story.kind.equals("weather") || story.versions.size() > 1;
            if (previous != null && !mayBeEarly && couldSend(radio, previous.at(), copy.at())) {
                assertThat(copy.at()).as("haste of %s", copy).isAfterOrEqualTo(due);
            }
            due = copy.at().plus(version.every());
            previous = copy;
        }
        Instant until = story.until(version).isBefore(finish) ? story.until(version) : finish;
        if (couldSend(radio, due, due.plus(PATIENCE))) {
            assertThat(until).as("%s fell silent on %s", version, radio.id()).isBefore(due.plus(PATIENCE));
        }
    }

    void aTextNeverPrecedesItsParent() {
        var sent = new HashMap<List<Object>, Instant>();
        originals().forEach(copy -> {
            List<Object> key = List.of(copy.story().root(), copy.radio());
            if (copy.story().parent == null && copy.part() == 0) {
                sent.put(key, copy.at());
            } else {
                assertThat(sent).as("parent of %s", copy).containsKey(key);
            }
        });
    }

    void addressedMessagesAreTriedAtMostFiveTimesAndStopWhenAnswered(String answeringShip) {
        for (Story story : stories.stream()
                .filter(each -> each.parent == null && each.versions.size() == 1)
                .toList()) {
            Version version = story.current();
            for (Radio radio : version.destination() == null ? List.<Radio>of() : radios) {
                int tries = firstParts(version, radio).size();
                if (couldSend(radio, version.opens(), version.opens().plus(Duration.ofHours(1)))) {
                    assertThat(tries)
                            .as("%s", version)
                            .isLessThanOrEqualTo(version.destination().equals(answeringShip) ? 1 : 5);
                }
            }
        }
    }

    /** The readings are wind speeds, by the time of their observation. */
    void weatherIsFreshAndAtMostTwelveMinutesApart(Radio radio, Map<Instant, Integer> readings, Duration maxAge) {
        List<Received> reports = radio.received(
                request -> request.fi() == 31 && copies.stream().noneMatch(copy -> copy.request() == request));
        for (Received report : reports) {
            Instant newest = readings.keySet().stream()
                    .filter(at -> !at.isAfter(report.at()))
                    .max(Instant::compareTo)
                    .orElseThrow();
            assertThat(report.field(82, 7)).as("wind in %s", report).isEqualTo(readings.get(newest));
            assertThat(report.at()).as("age of %s", report).isBeforeOrEqualTo(newest.plus(maxAge));
        }
        Duration gap = Duration.ofMinutes(12);
        for (Instant observed : readings.keySet()) {
            for (Instant from = observed; from.plus(gap).isBefore(observed.plus(maxAge)); from = from.plusSeconds(30)) {
                Instant start = from;
                if (isClear(outages, radio, start, start.plus(gap))) {
                    assertThat(reports.stream()
                                    .anyMatch(report -> !report.at().isBefore(start)
                                            && !report.at().isAfter(start.plus(gap))))
                            .as("a report in the 12 minutes from %s", start)
                            .isTrue();
                }
            }
        }
    }

    /** Returns how many were checked. The budget keeps room for one in a minute. */
    int aDistressNoticeIsHandedOverWithinFiveSeconds() {
        int checked = 0;
        for (Radio radio : radios) {
            var calls = new TreeMap<Instant, Copy>();
            stories.forEach(story -> story.versions.stream()
                    .filter(version -> version.distress() && version.stations().contains(radio.id()))
                    .forEach(version -> calls.put(version.opens(), new Copy(radio, null, story, version, 0))));
            for (Copy call : calls.values()) {
                Instant asked = call.version().opens();
                Instant deadline = asked.plusSeconds(5);
                boolean alone = calls.subMap(asked.minusSeconds(70), asked).isEmpty();
                if (alone
                        && call.version().destination() == null
                        && call.story().until(call.version()).isAfter(deadline)
                        && isClear(outages, radio, asked, deadline)) {
                    assertThat(firstParts(call.version(), radio))
                            .as("%s on %s", call.story(), radio.id())
                            .anyMatch(copy -> !copy.at().isAfter(deadline));
                    checked++;
                }
            }
        }
        return checked;
    }

    /** False if the station refused every request for this payload. */
    private boolean wasAired(Copy copy) {
        return sea.hasAired(copy.radio(), copy.request().message().payload());
    }

    private boolean isAloneInItsPool(Radio radio) {
        return radios.stream()
                .noneMatch(other -> other != radio
                        && other.mmsi().linkagePool() == radio.mmsi().linkagePool());
    }

    private static Copy lastOf(List<Copy> copies, Copy like) {
        return copies.stream()
                .filter(copy -> copy.version() == like.version()
                        && copy.goesTo(like.radio(), like.request().destination()))
                .reduce((older, newer) -> newer)
                .orElseThrow();
    }

    private boolean couldSend(Radio radio, Instant from, Instant to) {
        return isClear(disturbances, radio, from, to);
    }

    private boolean isClear(List<Outage> of, Radio radio, Instant from, Instant to) {
        return !to.isAfter(finish)
                && of.stream()
                        .noneMatch(outage ->
                                (outage.station() == null || outage.station().equals(radio.id()))
                                        && !outage.from().isAfter(to)
                                        && !outage.to().plus(PATIENCE).isBefore(from));
    }

    private List<Copy> firstParts(Version version, Radio radio) {
        return originals()
                .filter(copy -> copy.version() == version && copy.radio() == radio && copy.part() == 0)
                .toList();
    }

    private Stream<Copy> originals() {
        return copies.stream().filter(copy -> copy.version() != null);
    }

    private static String linkage(Copy copy) {
        return copy.radio().mmsi().linkagePool() + "/" + copy.request().linkageId();
    }
}
