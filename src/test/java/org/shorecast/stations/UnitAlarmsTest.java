package org.shorecast.stations;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shorecast.ais.BitWriter;
import org.shorecast.dispatch.OnTheShore;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.SentenceWriter;
import org.shorecast.testing.Requests;

class UnitAlarmsTest extends OnTheShore {
    private final SentenceWriter unit = new SentenceWriter("AB");

    private void alarm(String id) {
        radio.say(unit.plain("ALR", "120000.00", id, "A", "V", "Fault"));
    }

    private void transmits(int type, int mmsi) {
        unit.vdo(
                        new BitWriter()
                                .unsigned(type, 6)
                                .spare(2)
                                .unsigned(mmsi, 30)
                                .spare(130)
                                .toBits(),
                        Channel.A,
                        0)
                .forEach(radio::say);
    }

    @Test
    void anEmptyAlrClearsThemAll() {
        alarm("001");
        alarm("002");
        assertThat(shore.alarms(radio)).hasSize(2);

        radio.say(unit.plain("ALR", "", "", "V", "V", ""));

        assertThat(shore.alarms(radio)).isEmpty();
    }

    @Test
    void oneThatIsNoLongerRepeatedClearsOnceTransmissionsSucceed() {
        alarm("001");
        shore.advance(Duration.ofMinutes(30));
        assertThat(shore.alarms(radio)).containsExactly("transponder-1");

        shore.publish(Requests.divers().on(radio.id()).every("PT1M"));
        for (int i = 0; i < 10; i++) {
            alarm("002");
            shore.advance(Duration.ofSeconds(30));
            assertThat(shore.alarms(radio)).contains("transponder-2");
        }

        assertThat(shore.alarms(radio)).containsExactly("transponder-2");
    }

    @Test
    void whatAUnitSendsForOtherMmsisIsNoWrongMmsi() {
        for (int i = 0; i < 10; i++) {
            transmits(4, radio.mmsi().value());
            transmits(4, 2_199_999);
            transmits(8, 992_191_001);
            assertThat(shore.alarms(radio)).isEmpty();
            shore.advance(Duration.ofSeconds(10));
        }
        for (int i = 0; i < 4; i++) {
            transmits(4, 2_199_999);
            transmits(8, radio.mmsi().value());
            shore.advance(Duration.ofSeconds(10));
        }

        assertThat(shore.alarms(radio)).containsExactly("wrong-mmsi");
    }

    @Test
    void ourOwnPayloadUnderAnotherMmsiIsOneAtOnce() {
        shore.change(radio, Map.of("mmsi", radio.mmsi().value() + 1)).ok();

        shore.publish(Requests.divers().on(radio.id()));
        shore.advance(Duration.ofSeconds(5));

        assertThat(shore.alarms(radio)).contains("wrong-mmsi");
    }
}
