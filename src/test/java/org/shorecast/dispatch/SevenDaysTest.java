package org.shorecast.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shorecast.dispatch.AirRules.Outage;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A week of random authoring, faults and restarts, watched from ships. Run other weeks with -Dseed=7 or -Dseed=1-50. */
class SevenDaysTest extends OnTheShore {
    private static final Duration MAX_AGE = Duration.ofMinutes(45);

    /** Longer than any message's interval, so that each has gone out once. */
    private static final Duration CALM = Duration.ofMinutes(200);

    private final List<Outage> outages = new ArrayList<>();
    private final List<Outage> slowed = new ArrayList<>();
    private final Map<Instant, Integer> readings = new HashMap<>();
    private final Map<Radio, Fault> faults = new LinkedHashMap<>();
    private final List<Runnable> operations = new ArrayList<>();
    private final Sea sea = new Sea();
    private Random random;
    private RandomAuthors authors;
    private RandomMarksAndZones marksAndZones;
    private int claims;
    private int late;

    /** @param stops whether nothing goes on the air while it lasts */
    private record Fault(Instant from, boolean stops, Runnable mend) {}

    static LongStream seeds() {
        String[] range = System.getProperty("seed", "1").split("-");
        return LongStream.rangeClosed(Long.parseLong(range[0]), Long.parseLong(range[range.length - 1]));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void shipsHoldWhatTheAuthorsWantAndNoRuleOfTheAirIsBroken(long seed) {
        random = new Random(seed);
        setUpTheCoast();
        listTheOperations();
        for (int day = 1; day <= 7; day++) {
            while (shore.in(CALM).isBefore(began.plus(Duration.ofDays(day)))) {
                pass(Duration.ofMillis(1 + random.nextInt(random.nextInt(5) < 2 ? 3000 : 2_000_000)));
                if (random.nextInt(6) == 0) {
                    lookFromTheShips();
                }
                operations.get(random.nextInt(operations.size())).run();
            }
            shipsInRangeConverge();
            restart(day == 3);
        }
        shore.advance(Duration.ofMinutes(1));
        checkTheAir();
        assertThat(authors.done).containsKeys("messages", "revisions", "cancellations", "approvals");
        assertThat(claims).isGreaterThan(500);
        assertThat(late).isPositive();
    }

    private void checkTheAir() {
        var rules = new AirRules(sea, authors.stories, outages, slowed, shore.now());
        rules.everyRequestFitsItsSlotsAndTheBudget(20);
        rules.onlyTheCurrentRevisionIsSentAndOnlyWhereAndWhenItHolds();
        assertThat(rules.aLinkageIdRestsForADayAfterTheLatestEndSent()).isGreaterThan(10);
        assertThat(rules.whoeverMayHaveHadAWithdrawnMessageIsToldAtOnce()).isGreaterThan(30);
        rules.nothingInForceIsCancelledNorWhatWasNeverSent();
        rules.everyBroadcastGoesOutPromptlyAndAtItsIntervalOnAlternateChannels();
        rules.aTextNeverPrecedesItsParent();
        rules.addressedMessagesAreTriedAtMostFiveTimesAndStopWhenAnswered(SHIP);
        rules.weatherIsFreshAndAtMostTwelveMinutesApart(sea.stations.get(0), readings, MAX_AGE);
        assertThat(rules.aDistressNoticeIsHandedOverWithinFiveSeconds()).isGreaterThan(3);
        marksAndZones.checkTheMarks(Stream.concat(outages.stream(), slowed.stream())
                .filter(outage -> outage.station() == null
                        || outage.station().equals(sea.stations.get(1).id()))
                .toList());
        marksAndZones.checkTheTexts(sea.stations);
        sea.stations.forEach(this::theRecordIsWhatWasWritten);
    }

    @AfterEach
    void assignNoMmsis() {
        marksAndZones.assign(List.of());
    }

    /** Two neighbours in one pool, a guarded station in another, and a simulator; MMSIs are new, as IDs outlast a test. */
    private void setUpTheCoast() {
        var range = Map.of("from", 1, "to", 80);
        sea.connect(shore.station(Map.of("linkageIds", range)));
        sea.connect(shore.station(
                Map.of("mmsi", sea.stations.get(0).mmsi().value() + 1, "linkageIds", range, "dialect", "vdm")));
        sea.connect(shore.station(Map.of("linkageIds", range, "requireApproval", true)));
        sea.stations.forEach(each -> each.transponder().delay(Duration.ofMillis(random.nextInt(2000))));
        // The first hears everything, and the last is never in range.
        Stream.of(SHIP, "366000001", "366000002", "366000003").forEach(mmsi -> sea.ships.add(new Ship(mmsi, random)));
        sea.ships.subList(0, 3).forEach(ship -> ship.inRangeOf.addAll(sea.stations));
        shore.site("week", MAX_AGE, sea.stations.get(0));
        var all = new ArrayList<>(sea.stations);
        all.add(shore.simulator());
        authors = new RandomAuthors(shore, random, all, sea.ships);
        marksAndZones = new RandomMarksAndZones(shore, random, all, sea.stations.get(1));
    }

    private void listTheOperations() {
        often(48, authors::writeNew);
        often(8, authors::linkAText);
        often(24, authors::revise);
        often(8, authors::shorten);
        often(16, authors::cancel);
        often(28, authors::decide);
        often(1, authors::giveUp);
        often(24, this::observe);
        often(10, marksAndZones::mark);
        often(14, marksAndZones::visit);
        often(2, marksAndZones::changeTheZone);
        often(14, this::sail);
        often(10, this::breakAStation);
        often(20, () -> mend(anyStation()));
        often(6, () -> restart(false));
        often(4, this::changeSettings);
        often(2, this::burstThenDistress);
        often(1, this::endAPractice);
    }

    private void often(int weight, Runnable operation) {
        operations.addAll(Collections.nCopies(weight, operation));
    }

    /** What follows comes plainly after all that has been sent. */
    private void pass(Duration time) {
        shore.advance(time);
        shore.skip(Duration.ofMillis(1));
        authors.noteFreedIds();
    }

    private void lookFromTheShips() {
        shore.settle();
        var rules = new ShipRules(shore, sea, authors.stories);
        claims += rules.theApiClaimsNoMoreThanShipsGot();
        late += rules.whateverIsOwedAndLateHasAnAlarm(outages);
        shore.skip(Duration.ofMillis(1));
    }

    /** A message that is just then starting, ending or being sent afresh differs at one look only. */
    private void shipsInRangeConverge() {
        sea.stations.forEach(this::mend);
        for (Ship ship : sea.ships.subList(0, 3)) {
            ship.inRangeOf.addAll(sea.stations);
            ship.loss = 0;
        }
        pass(CALM);
        Set<String> differences = new ShipRules(shore, sea, authors.stories).differences();
        pass(Duration.ofMinutes(7));
        differences.retainAll(new ShipRules(shore, sea, authors.stories).differences());
        assertThat(differences).as("at %s", shore.now()).isEmpty();
        lookFromTheShips();
    }

    private void observe() {
        readings.put(shore.now(), random.nextInt(40));
        shore.observe("week", readings.get(shore.now()));
    }

    private void sail() {
        Ship ship = sea.ships.get(1 + random.nextInt(2));
        ship.loss = random.nextInt(3) * 0.25;
        ship.inRangeOf.clear();
        sea.stations.stream().filter(each -> random.nextBoolean()).forEach(ship.inRangeOf::add);
    }

    private void breakAStation() {
        Radio station = anyStation();
        mend(station);
        String path = "/stations/" + station.id();
        int kind = random.nextInt(4);
        Runnable mend = switch (kind) {
            case 0 -> {
                station.unplug();
                yield station::plugIn;
            }
            case 1 -> {
                shore.api().post(path + "/silence").ok();
                yield () -> shore.api().post(path + "/resume").ok();
            }
            case 2 -> {
                station.transponder().maxSlots(0);
                yield () -> station.transponder().maxSlots(3);
            }
            default -> {
                station.lose("AB");
                yield station::loseNothing;
            }
        };
        faults.put(station, new Fault(shore.now(), kind < 3, mend));
    }

    private void mend(Radio station) {
        Fault fault = faults.remove(station);
        if (fault != null) {
            fault.mend().run();
            (fault.stops() ? outages : slowed).add(new Outage(station.id(), fault.from(), shore.now()));
        }
    }

    private void restart(boolean whole) {
        Instant from = shore.now();
        Duration downtime = Duration.ofSeconds(random.nextBoolean() ? 1 : random.nextInt(60, 2400));
        if (whole) {
            shore.restart(downtime);
        } else {
            shore.restartDispatch(downtime);
        }
        outages.add(new Outage(null, from, shore.now()));
        shore.settle();
    }

    private void changeSettings() {
        Radio station = anyStation();
        // A VDM station refuses in silence. If it were not expected to answer either, nobody could know.
        boolean mustAnswer = station == sea.stations.get(1);
        Map<String, ?> change = switch (random.nextInt(3)) {
            case 0 -> Map.of("linkageIds", Map.of("from", 1 + random.nextInt(20), "to", 60 + random.nextInt(21)));
            case 1 -> Map.of("expectAck", random.nextBoolean() || mustAnswer);
            default -> Map.of("broadcastAckTimeout", "PT" + random.nextInt(5, 13) + "S");
        };
        shore.change(station, change).ok();
    }

    private void burstThenDistress() {
        Radio station = sea.stations.get(random.nextInt(2));
        Instant from = shore.now();
        observe();
        List<Story> burst = Stream.generate(() -> authors.notice(station, false))
                .limit(random.nextInt(12, 30))
                .toList();
        pass(Duration.ofSeconds(random.nextInt(60, 700)));
        burst.forEach(authors::cancel);
        pass(Duration.ofSeconds(random.nextInt(90)));
        authors.notice(station, true);
        slowed.add(new Outage(station.id(), from, shore.in(Duration.ofMinutes(30))));
    }

    private void endAPractice() {
        Radio station = shore.simulator();
        shore.site("practice", MAX_AGE, station);
        shore.observe("practice", 88);
        pass(Duration.ofMinutes(1));
        station.received().clear();
        shore.change(station, Map.of("link", "tcp://127.0.0.1:65001")).ok();
        pass(Duration.ofMinutes(15));
        assertThat(station.received()).isEmpty();
        shore.service().admin().delete("/sites/practice").ok();
        shore.service().admin().delete("/stations/" + station.id()).ok();
    }

    private void theRecordIsWhatWasWritten(Radio each) {
        List<String> recorded = shore.service()
                .bean(JdbcClient.class)
                .sql("select array_to_string(sentences, ' ') from transmission where station_id = ? order by id")
                .param(each.id())
                .query(String.class)
                .list();
        assertThat(recorded)
                .isEqualTo(each.received().stream()
                        .map(request -> String.join(" ", request.sentences()))
                        .toList());
    }

    private Radio anyStation() {
        return sea.stations.get(random.nextInt(sea.stations.size()));
    }
}
