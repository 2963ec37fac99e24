package org.shorecast.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserTextTest {
    private static final String TEXT = "Øresund 55°30'N\n".repeat(2000);

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsReadWithOrWithoutAByteOrderMark(String encoding) {
        Charset charset = Charset.forName(encoding);
        assertThat(UserText.decode(("x" + TEXT).getBytes(charset), warnings::add))
                .isEqualTo("x" + TEXT);
        assertThat(UserText.decode(("\uFEFF" + TEXT).getBytes(charset), warnings::add))
                .isEqualTo(TEXT);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aLegacyCodePageIsReadWithOneWarning() {
        assertThat(UserText.decode(TEXT.getBytes(Charset.forName("windows-1252")), warnings::add))
                .isEqualTo(TEXT);
        assertThat(warnings).singleElement().asString().contains("Windows-1252");
    }

    @Test
    void everyKindOfLineEndBecomesALineFeed() {
        assertThat(UserText.decode("a\r\nb\rc\r\r\nd".getBytes(StandardCharsets.UTF_8), warnings::add))
                .isEqualTo("a\nb\nc\nd");
        assertThat(UserText.decode(new byte[0], warnings::add)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ab\r\n", "abc\r\n", "ab\r\r\n", "ab\r"})
    void aLineEndIsOneWhereverTheBuffersOfALongFileMeet(String line) {
        assertThat(UserText.decode(line.repeat(50_000).getBytes(StandardCharsets.UTF_8), warnings::add)
                        .equals((line.strip() + "\n").repeat(50_000)))
                .isTrue();
    }

    @Test
    void aLiveStreamGivesEachLineAsItArrives() throws IOException {
        try (var feed = new PipedOutputStream();
                var lines = UserText.reader(new PipedInputStream(feed), warnings::add)) {
            feed.write("first\n".getBytes(StandardCharsets.UTF_8));
            assertThat(lines.readLine()).isEqualTo("first");
        }
    }
}
