package org.shorecast.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IsoTimeTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-12-21T10:00:00Z",
                "2026-12-21 10:00:00Z",
                "2026-12-21 10:00Z",
                "2026-12-21T11:00:00+0100",
                "2026-12-21 06:30:00.000-0330",
                "2026-12-21 11:00:00+01",
                "2026-12-21 11:00+01:00"
            })
    void aSpaceMayStandForTheTAndAnOffsetNeedsNoColon(String text) {
        assertThat(Input.parseInstant(text)).isEqualTo(Instant.parse("2026-12-21T10:00:00Z"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-12-21 10:00:00",
                "2026-12-21  10:00:00Z",
                "2026-12-21T10:00:00+100",
                "2026-12-21T10:00:00+0160",
                "2026-02-30T10:00:00Z",
                "2026-12-21T24:00:00Z",
                "2026-12-21T10:00:60Z",
                "2026-12-2xT10:00:00Z"
            })
    void aTimeWithoutAnOffsetOrThatDoesNotExistIsRefusedAsItWasTyped(String text) {
        assertThatThrownBy(() -> Input.parseInstant(text))
                .hasMessage("must be a date and time with an offset, such as 2026-12-21T10:00:00Z; was \"%s\"", text);
    }

    @Property(seed = "1")
    void instantsAreWrittenAndReadAsTheJdkDoes(
            @ForAll @LongRange(min = -100_000, max = 253_402_300_799L) long seconds, @ForAll boolean fraction) {
        Instant instant = Instant.ofEpochSecond(seconds, fraction ? 250_000_000 : 0);

        assertThat(IsoTime.format(instant)).isEqualTo(instant.toString());
        assertThat(IsoTime.parse(instant.toString())).isEqualTo(instant);
    }
}
