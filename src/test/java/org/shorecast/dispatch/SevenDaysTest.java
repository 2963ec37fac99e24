package org.shorecast.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.shorecast.dispatch.AirRules.Outage;
import org.shorecast.dispatch.Story.Version;
import org.shorecast.testing.Answer;
import org.shorecast.testing.Requests;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A week of random authoring, restarts and pulled cables. Try another week with -Dseed=N. */
class SevenDaysTest extends OnTheShore {
    private static final String DEAF_SHIP = "366654321";
    private static final Duration MAX_AGE = Duration.ofMinutes(45);
    private static final List<String> KINDS =
            List.of("notice", "notice", "notice", "route", "route", "text", "tidal", "weather");

    private final Random random = new Random(Long.getLong("seed", 20_261_221));
    private final List<Story> stories = new ArrayList<>();
    private final List<Outage> outages = new ArrayList<>();
    private final Map<Instant, Integer> readings = new HashMap<>();
    private final List<Radio> radios = new ArrayList<>();
    private int serial;
    private int changes;

    @Test
    void noRuleOfTheAirIsBroken() {
        setUpTheCoast();
        Instant finish = began.plus(Duration.ofDays(7));
        for (int day = 1; shore.now().isBefore(finish); ) {
            shore.advance(
                    Duration.ofMillis(random.nextInt(5) < 2 ? 1 + random.nextInt(3000) : random.nextInt(3_000_000)));
            act();
            if (shore.now().isAfter(began.plus(Duration.ofDays(day)))) {
                restart(day == 3);
                day++;
            }
        }
        shore.advance(Duration.ofMinutes(1));

        var rules = new AirRules(radios, stories, outages, shore.now());
        rules.everyRequestFitsItsSlotsAndTheBudget(20);
        rules.onlyTheCurrentRevisionIsSentAndOnlyWhereAndWhenItHolds();
        assertThat(rules.aLinkageIdRestsForADayAfterTheLatestEndSent()).isGreaterThan(10);
        assertThat(rules.whoeverMayHaveHadAWithdrawnMessageIsToldAtOnce()).isGreaterThan(30);
        rules.nothingInForceIsCancelledNorWhatWasNeverSent();
        rules.everyBroadcastGoesOutPromptlyAndAtItsIntervalOnAlternateChannels();
        rules.aTextNeverPrecedesItsParent();
        rules.addressedMessagesAreTriedAtMostFiveTimesAndStopWhenAnswered(SHIP);
        rules.weatherIsFreshAndAtMostTwelveMinutesApart(radios.get(0), readings, MAX_AGE);
        radios.forEach(this::theRecordIsWhatWasWritten);
        assertThat(changes).isGreaterThan(300);
    }

    private void setUpTheCoast() {
        var range = Map.of("from", 1, "to", 60);
        radios.add(shore.station(Map.of("mmsi", "002191001", "linkageIds", range)));
        radios.add(shore.station(Map.of("mmsi", "002191002", "linkageIds", range, "dialect", "vdm")));
        radios.add(shore.station(Map.of("mmsi", "002655001", "linkageIds", range)));
        radios.forEach(each -> each.transponder()
                .delay(Duration.ofMillis(random.nextInt(2000)))
                .acknowledging(ship -> ship.toString().equals(SHIP)));
        shore.service()
                .admin()
                .put("/sites/week", """
                        {"name": "Week", "position": {"lat": 55, "lon": 12}, "stations": ["%s"], "maxAge": "%s",
                         "broadcasts": [{"type": "met-hydro", "every": "PT12M"}]}""".formatted(radios.get(0).id(), MAX_AGE))
                .ok();
    }

    private void act() {
        shore.skip(Duration.ofMillis(1));
        int roll = random.nextInt(100);
        if (roll < 36) {
            write(new Story(KINDS.get(random.nextInt(KINDS.size())), null));
        } else if (roll < 41) {
            pick(Story::hasCancellation).forEach(parent -> write(new Story("text", parent)));
        } else if (roll < 59) {
            pick(story -> true).forEach(this::write);
        } else if (roll < 71) {
            pick(story -> true).forEach(this::cancel);
        } else if (roll < 75) {
            restart(false);
        } else if (roll < 79) {
            pullACable();
        } else {
            readings.put(shore.now(), random.nextInt(40));
            var reading = Map.of("observedAt", shore.now().toString(), "windSpeedKn", readings.get(shore.now()));
            shore.api().post("/sites/week/observations", reading).ok();
        }
    }

    private List<Story> pick(Predicate<Story> test) {
        var live = new ArrayList<>(stories.stream()
                .filter(story -> story.isLive(shore.now()) && test.test(story))
                .toList());
        Collections.shuffle(live, random);
        return live.stream().limit(1).toList();
    }

    /** Creates the message, or revises it with everything drawn afresh. */
    private void write(Story story) {
        Instant now = shore.now();
        boolean revision = story.answer != null;
        Instant start = random.nextInt(8) == 0 ? now.plus(minutes(1300, 1700)) : now;
        Instant end = random.nextInt(12) == 0 ? null : start.plus(minutes(20, 500));
        Duration every = minutes(end == null || start.isAfter(now) ? 120 : 25, 180);
        List<String> stations = radios.stream()
                .filter(each -> random.nextInt(3) == 0)
                .map(Radio::id)
                .toList();
        stations = stations.isEmpty() ? List.of(radios.get(0).id()) : stations;
        String destination = random.nextInt(4) == 0 ? ship() : null;
        if (story.kind.equals("tidal")) {
            start = now.plus(minutes(5, 600)).truncatedTo(ChronoUnit.MINUTES);
            end = start.plus(minutes(20, 200));
            destination = ship();
        } else if (story.kind.equals("weather")) {
            start = now.truncatedTo(ChronoUnit.MINUTES);
            end = start.plus(Duration.ofMinutes(30));
            every = Duration.ofMinutes(12);
            destination = null;
        }
        Requests request = content(story, start, end);
        if (story.parent == null) {
            request.on(stations.toArray(String[]::new)).to(destination).every(every);
        } else {
            start = now;
            end = null;
        }
        Answer answer = revision
                ? shore.api().put(Shore.path(story.answer), request.json())
                : shore.api().post("/messages", request.json());
        if (answer.status() == 409 && answer.text().contains("inkage ID")) {
            return;
        }
        story.answer = answer.ok();
        story.versions.add(new Version(now, stations, destination, start, end, every, Story.payloads(story.answer)));
        if (!revision) {
            stories.add(story);
        }
        changes++;
    }

    private Requests content(Story story, Instant start, Instant end) {
        var position = Map.of("lat", 50 + ++serial / 1000.0, "lon", 10);
        Requests request = switch (story.kind) {
            case "notice" ->
                Requests.circle(random.nextInt(15) == 0 ? 74 : 10, serial)
                        .with("text", random.nextInt(4) == 0 ? ("Notice " + serial + ". ").repeat(6) : null);
            case "route" -> Requests.route(2).with("waypoints", List.of(position, Map.of("lat", 49, "lon", 9)));
            case "tidal" -> Requests.tidalWindow(start, end);
            case "weather" -> Requests.weather(start).with("position", position);
            default -> Requests.text("Text " + serial);
        };
        if (story.parent != null) {
            return request.linkedTo(story.parent.answer);
        }
        if (story.kind.equals("tidal")) {
            request.content().withObject("/windows/0").putPOJO("position", position);
        } else if (!story.kind.equals("weather")) {
            request.starting(start).with("end", end == null ? null : end.toString());
        }
        return request;
    }

    private void cancel(Story story) {
        shore.cancel(story.answer);
        story.cancelledAt = shore.now();
        changes++;
    }

    private void restart(boolean whole) {
        Instant from = shore.now();
        Duration downtime = random.nextBoolean() ? Duration.ofSeconds(1) : minutes(1, 40);
        if (whole) {
            shore.restart(downtime);
        } else {
            shore.restartDispatch(downtime);
        }
        outages.add(new Outage(null, from, shore.now()));
        shore.settle();
        changes++;
    }

    private void pullACable() {
        Radio cut = radios.get(random.nextInt(radios.size()));
        Instant from = shore.now();
        cut.unplug();
        shore.advance(minutes(1, 30));
        shore.skip(Duration.ofMillis(1));
        pick(story -> true).forEach(this::cancel);
        shore.advance(minutes(1, 30));
        cut.plugIn();
        outages.add(new Outage(cut.id(), from, shore.now()));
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

    private String ship() {
        return random.nextBoolean() ? SHIP : DEAF_SHIP;
    }

    private Duration minutes(int least, int most) {
        return Duration.ofMinutes(random.nextInt(least, most));
    }
}
