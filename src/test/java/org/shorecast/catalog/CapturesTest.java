package org.shorecast.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shorecast.ais.Envelope;
import org.shorecast.input.Refusal;
import org.shorecast.testing.SampleData;

class CapturesTest {
    private static List<Envelope> capture(String name) throws IOException {
        return Air.heard(Files.readAllLines(SampleData.path("captures/" + name + ".nmea")));
    }

    /** Malformed ones have a wrong length. Unsendable ones lack what we require, such as a text, a notice code, a time. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # file,             same, malformed, unsendable
            6-1-0,              4,  0, 1
            6-1-2,              15, 12, 0
            6-1-3,              27, 0, 0
            6-1-4,              15, 0, 0
            6-1-5,              6,  0, 0
            6-1-12,             0,  1, 0
            6-1-14,             0,  1, 0
            6-1-18,             0,  2, 0
            6-1-32,             0,  2, 0
            6-1-40,             27, 0, 0
            6-316-2,            2,  0, 0
            6-366-2,            1,  0, 0
            8-1-0,              1,  0, 0
            8-1-11,             26, 1, 0
            8-1-16,             0,  22, 0
            8-1-22,             3,  1, 0
            8-1-29,             1,  0, 0
            8-1-31,             27, 0, 0
            8-1-40,             10, 0, 0
            8-316-1,            27, 0, 0
            8-316-32,           1,  0, 0
            8-366-1,            3,  0, 0
            8-367-22,           6,  0, 1
            8-367-33,           8,  0, 0
            synthetic/8-1-31,   0,  0, 1
            synthetic/8-366-22, 7,  0, 0
            synthetic/8-367-22, 5,  0, 0
            """)
    void aCaptureIsEncodedAgainToTheSameBits(String file, int same, int malformed, int unsendable) throws IOException {
        int[] counts = new int[3];
        var refusals = new ArrayList<String>();
        for (Envelope message : capture(file)) {
            assertThat(Catalog.knows(message)).isTrue();
            Decoded heard = Catalog.decode(message, Air.NOW).orElse(null);
            try {
                if (heard != null) {
                    Resending.assertSameBits(message, heard, Resending.again(message, heard, Air.NOW));
                }
                counts[heard == null ? 1 : 0]++;
            } catch (Refusal refusal) {
                refusals.add(refusal.getMessage() + " in " + heard);
                counts[2]++;
            }
        }
        assertThat(counts).as(refusals.toString()).containsExactly(same, malformed, unsendable);
    }

    @Test
    void offAirNoticesComeOutWithEveryBitTheSame() throws IOException {
        List<Envelope> whole = capture("8-1-22").stream()
                .filter(m -> m.payload().length() > 100)
                .toList();

        assertThat(whole).hasSize(3).allSatisfy(message -> {
            Decoded heard = Catalog.decode(message, Air.NOW).orElseThrow();
            assertThat(heard.edition()).isEqualTo("imo289");
            assertThat(Resending.again(message, heard, Air.NOW).payload().padded())
                    .isEqualTo(message.payload().padded());
        });
    }

    @Test
    void otherApplicationsAreLeftAlone() throws IOException {
        assertThat(capture("8-366-56")).isNotEmpty().noneMatch(Catalog::knows);
    }
}
