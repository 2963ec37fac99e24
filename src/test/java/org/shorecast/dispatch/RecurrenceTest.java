package org.shorecast.dispatch;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.shorecast.testing.Requests.divers;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorecast.testing.Requests;
import tools.jackson.databind.JsonNode;

class RecurrenceTest extends OnTheShore {
    private static final ZoneId LONDON = ZoneId.of("Europe/London");

    /** An hour ahead, on a whole minute. */
    private final Instant start = began.truncatedTo(ChronoUnit.MINUTES).plus(ofHours(1));

    @Test
    void aMonthOfWeekdaysAcrossAChangeOfClocksShowsRightOnAShip() {
        LocalDate change = LONDON.getRules()
                .nextTransition(began.plus(ofDays(20)))
                .getDateTimeBefore()
                .toLocalDate();
        LocalDate first = change.minusDays(13);
        shore.skip(Duration.between(began, at(first, 0)));
        var sea = new Sea();
        var ship = new Ship(SHIP, new Random(1));
        sea.connect(radio);
        sea.ships.add(ship);
        ship.inRangeOf.add(radio);
        radio.reportsPosition(false);
        LocalDate skipped = first.plusDays(15);
        JsonNode range = shore.publish(divers().on(radio.id())
                .every("PT1H")
                .top("lead", "PT1H")
                .starting(at(first, 8))
                .until(at(first, 16))
                .top(
                        "recurrence",
                        Map.of(
                                "rule",
                                "FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR;COUNT=22",
                                "zone",
                                LONDON.getId(),
                                "except",
                                List.of(skipped.toString()))));
        assertThat(range.path("occurrences")).hasSize(10);
        assertThat(range.path("endsAt").asString())
                .isEqualTo(at(first.plusDays(29), 16).toString());

        for (LocalDate day = first; day.isBefore(first.plusDays(31)); day = day.plusDays(1)) {
            boolean firing =
                    day.getDayOfWeek().getValue() <= 5 && !day.equals(skipped) && day.isBefore(first.plusDays(30));
            for (int hour : new int[] {6, 7, 15, 16}) {
                Instant look = at(day, hour).plus(ofMinutes(30));
                if (hour == 6) {
                    // Nothing is due in the night, which is checked below.
                    shore.skip(Duration.between(shore.now(), look));
                }
                shore.advance(Duration.between(shore.now(), look));
                assertThat(ship.shows(look))
                        .as("at %s", look)
                        .map(shown ->
                                shown.copy().endOnAir() + " " + shown.copy().durationMinutes())
                        .isEqualTo(firing && (hour == 7 || hour == 15) ? List.of(at(day, 16) + " 480") : List.of());
            }
            if (day.equals(first.plusDays(8))) {
                shore.restartDispatch(ofMinutes(1));
            }
        }

        assertThat(radio.received()).hasSize(21 * 9).noneMatch(Received::isCancellation);
        assertThat(radio.received()).map(Received::linkageId).containsOnly(linkageId(range));
        assertThat(shore.state(range)).isEqualTo("expired");
        assertThat(shore.alarms(range)).isEmpty();
    }

    @Test
    void theNextNeverDisplacesTheOneInForceThoughItsLeadHasCome() {
        JsonNode notice = shore.publish(daily("COUNT=3").every("PT30M"));

        shore.advance(ofHours(4));

        Instant firstEnd = start.plus(ofHours(2));
        assertThat(radio.received())
                .allMatch(copy ->
                        copy.endOnAir().equals(copy.at().isBefore(firstEnd) ? firstEnd : firstEnd.plus(ofDays(1))))
                .anyMatch(copy -> copy.at().equals(firstEnd));
        assertThat(shore.read(notice).path("revision").asInt()).isEqualTo(1);
        assertThat(shore.read(notice).findValuesAsString("end"))
                .contains(firstEnd.plus(ofDays(2)).toString());
    }

    @Test
    void callingOffTheOneInForceCancelsItAndTheNextGoesOutAtItsTime() {
        JsonNode notice = shore.publish(daily("COUNT=3").top("lead", "PT0S"));
        shore.advance(ofMinutes(90));
        radio.received().clear();

        shore.revise(notice, daily("COUNT=3", start).top("lead", "PT0S"));
        shore.advance(ofHours(3));
        assertThat(radio.received()).isNotEmpty().allMatch(Received::isCancellation);
        assertThat(shore.state(notice)).isEqualTo("scheduled");

        shore.skip(ofHours(20));
        shore.advance(ofHours(1));
        assertThat(radio.last().endOnAir()).isEqualTo(start.plus(ofHours(26)));
        assertThat(radio.last().linkageId()).isEqualTo(linkageId(notice));
    }

    @Test
    void cancellingEndsTheWholeSeriesAndItsLinkedText() {
        JsonNode notice = shore.publish(daily("INTERVAL=1").top("lead", "PT0S").every("PT1H"));
        JsonNode text = shore.publish(Requests.text("CALL RANGE CONTROL").linkedTo(notice));
        shore.advance(ofHours(4));
        assertThat(shore.read(notice).has("endsAt")).isFalse();
        assertThat(warnings(shore.read(text))).noneMatch(warning -> warning.contains("drops"));
        radio.received().clear();

        shore.skip(ofHours(20));
        shore.advance(ofMinutes(70));
        assertThat(radio.received()).map(Received::isText).containsExactly(false, true);

        shore.cancel(notice);
        radio.received().clear();
        shore.advance(ofHours(3));
        shore.skip(ofHours(20));
        shore.advance(ofHours(2));
        assertThat(radio.received()).isNotEmpty().allMatch(Received::isCancellation);
        assertThat(shore.read(notice).path("occurrences")).isEmpty();
        assertThat(shore.state(text)).isEqualTo("cancelled");
    }

    @Test
    void anOccurrenceThatADeadLinkLosesIsAnAlarmAndIsNeverSentLate() {
        Radio other = shore.station();
        JsonNode notice = shore.publish(
                daily("COUNT=3").on(radio.id(), other.id()).top("lead", "PT0S").every("PT1H"));
        shore.advance(ofHours(4));
        assertThat(shore.alarms(notice)).isEmpty();
        radio.received().clear();
        radio.unplug();

        shore.skip(ofHours(20));
        shore.advance(ofHours(4));
        radio.plugIn();
        shore.advance(ofMinutes(10));

        assertThat(shore.alarms(notice)).containsExactly("expired-unsent");
        assertThat(radio.received()).isEmpty();
        assertThat(other.last().endOnAir()).isEqualTo(start.plus(ofHours(26)));
    }

    @Test
    void afterDaysOfDowntimeOnlyTheOneInForceGoesOut() {
        shore.publish(daily("COUNT=9").top("lead", "PT0S"));
        shore.advance(ofMinutes(70));
        radio.received().clear();

        shore.restartDispatch(ofDays(3));
        shore.advance(ofMinutes(1));

        assertThat(radio.received()).map(Received::endOnAir).containsExactly(start.plus(ofHours(74)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FREQ=MINUTELY | UTC | 2 | /recurrence/rule | needs a FREQ
            FREQ=DAILY;BYHOUR=3 | UTC | 2 | /recurrence/rule | "BYHOUR=3"
            FREQ=WEEKLY;BYDAY=XX | UTC | 2 | /recurrence/rule | RFC 5545
            FREQ=DAILY;COUNT=0 | UTC | 2 | /recurrence/rule | from 1
            FREQ=DAILY;UNTIL=20270231 | UTC | 2 | /recurrence/rule | RFC 5545
            FREQ=DAILY;COUNT=9000 | UTC | 2 | /recurrence/rule | 10 years
            FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30 | UTC | 2 | /content/start | first occurrence
            FREQ=DAILY | Mars/Olympus | 2 | /recurrence/zone | time zone
            FREQ=DAILY | UTC | 25 | /content/end | past the start of the next
            """)
    void aFaultyRecurrenceIsRefusedByName(String rule, String zone, int hours, String pointer, String cause) {
        Requests request =
                daily("").until(start.plus(ofHours(hours))).top("recurrence", Map.of("rule", rule, "zone", zone));

        assertThat(shore.api().post("/preview", request.json()).faults())
                .containsOnlyKeys(pointer)
                .extractingByKey(pointer)
                .asString()
                .contains(cause);
    }

    @Test
    void itNeedsItsFirstTimesAnOccurrenceThatIsLeftAndAllShips() {
        Requests open = daily("COUNT=2");
        open.content().remove("end");

        assertThat(shore.api().post("/preview", open.json()).faults()).containsOnlyKeys("/content/end");
        assertThat(shore.api().post("/preview", daily("COUNT=1", start).json()).faults())
                .containsOnlyKeys("/recurrence");
        assertThat(shore.api()
                        .post("/preview", daily("COUNT=2").to(SHIP).json())
                        .faults())
                .containsOnlyKeys("/recurrence");
    }

    @Test
    void oneApprovalCoversTheSeriesThoughItComesAfterTheFirstOccurrence() {
        shore.change(radio, Map.of("requireApproval", true)).ok();
        JsonNode waiting = shore.api()
                .post(
                        "/messages",
                        daily("COUNT=3").top("lead", "PT0S").every("PT1H").json())
                .expect(202);
        shore.advance(ofHours(5));
        assertThat(radio.received()).isEmpty();

        shore.service()
                .admin()
                .post("/approvals/" + waiting.at("/approval/id").asString() + "/approve")
                .ok();
        shore.advance(ofDays(3));

        assertThat(radio.received())
                .extracting(copy -> Duration.between(start, copy.at()).toHours())
                .containsOnly(24L, 25L, 48L, 49L);
        assertThat(shore.state(waiting)).isEqualTo("expired");
    }

    @Test
    void untilIncludesItsDate() {
        String last = DateTimeFormatter.BASIC_ISO_DATE.format(
                LocalDate.ofInstant(start, ZoneOffset.UTC).plusDays(2));

        assertThat(shore.api()
                        .post("/preview", daily("UNTIL=" + last).json())
                        .ok()
                        .path("occurrences"))
                .hasSize(3);
    }

    /** Two hours on each day. */
    private Requests daily(String more, Instant... skipped) {
        List<String> except =
                Stream.of(skipped).map(at -> at.toString().substring(0, 10)).toList();
        return divers().on(radio.id())
                .starting(start)
                .until(start.plus(ofHours(2)))
                .top("recurrence", Map.of("rule", "FREQ=DAILY;" + more, "zone", "UTC", "except", except));
    }

    private static Instant at(LocalDate day, int hour) {
        return day.atTime(hour, 0).atZone(LONDON).toInstant();
    }
}
