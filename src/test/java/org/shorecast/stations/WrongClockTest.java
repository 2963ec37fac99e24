package org.shorecast.stations;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.shorecast.ais.BitWriter;
import org.shorecast.dispatch.OnTheShore;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.SentenceWriter;

class WrongClockTest extends OnTheShore {
    @Test
    void aClockThatKeepsDisagreeingWithTheStationsOwnReportIsAnAlarmUntilItAgrees() {
        report(Duration.ofHours(1), 2);
        assertThat(alarms()).doesNotContain("wrong-clock");

        report(Duration.ofHours(1), 1);
        assertThat(alarms()).contains("wrong-clock", "about 60 min behind");
        report(Duration.ofMinutes(-2), 1);
        assertThat(alarms()).contains("about 2 min ahead of");

        report(Duration.ofSeconds(-5), 1);
        assertThat(alarms()).doesNotContain("wrong-clock");
    }

    @Test
    void aStationThatDoesNotKnowTheTimeSaysNothingOfOurs() {
        for (int i = 0; i < 5; i++) {
            say(0, 0, 0, 24, 60, 60);
            say(2027, 1, 4, 24, 60, 60);
        }

        assertThat(alarms()).doesNotContain("wrong-clock");
    }

    private String alarms() {
        return shore.api().get("/alarms").text();
    }

    private void report(Duration offset, int times) {
        OffsetDateTime utc = shore.in(offset).atOffset(ZoneOffset.UTC);
        for (int i = 0; i < times; i++) {
            say(
                    utc.getYear(),
                    utc.getMonthValue(),
                    utc.getDayOfMonth(),
                    utc.getHour(),
                    utc.getMinute(),
                    utc.getSecond());
        }
    }

    private void say(int... time) {
        int[] widths = {14, 4, 5, 5, 6, 6};
        BitWriter report =
                new BitWriter().unsigned(4, 6).spare(2).unsigned(radio.mmsi().value(), 30);
        for (int i = 0; i < widths.length; i++) {
            report.unsigned(time[i], widths[i]);
        }
        new SentenceWriter()
                .vdo(report.spare(45).spare(45).toBits(), Channel.A, 0)
                .forEach(radio::say);
    }
}
