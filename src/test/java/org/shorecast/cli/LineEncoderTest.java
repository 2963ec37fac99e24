package org.shorecast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorecast.ais.Mmsi;
import org.shorecast.testing.Gpsd;

class LineEncoderTest {
    private static final String TEXT = "{\"linkageId\":7,\"content\":{\"type\":\"text\",\"text\":\"Keep out\"}}";
    private static final String SENTENCE = "!AIVDM,1,1,,A,802MN7h0G@7;55@P?ED0,0*65";

    private final StringWriter out = new StringWriter();
    private final StringWriter errors = new StringWriter();

    private boolean encode(byte[] input, boolean asRequests) throws IOException {
        Clock clock = Clock.fixed(Instant.parse("2026-06-15T12:34:00Z"), ZoneOffset.UTC);
        return new LineEncoder(new Mmsi(2_579_999), asRequests, 3, clock, new PrintWriter(out), new PrintWriter(errors))
                .encode(new ByteArrayInputStream(input), "");
    }

    private boolean encode(String input) throws IOException {
        return encode(input.getBytes(StandardCharsets.UTF_8), false);
    }

    private List<String> sentences() {
        return out.toString().lines().toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void howTheFileWasSavedMakesNoDifference(String charset) throws IOException {
        assertThat(encode(("\uFEFF" + TEXT + "\r\n \r\n\n" + TEXT + "\r" + TEXT).getBytes(charset), false))
                .isTrue();
        assertThat(sentences()).containsExactly(SENTENCE, SENTENCE, SENTENCE);
        assertThat(errors.toString()).isEmpty();
    }

    @Test
    void aPortableNoticeWhoseShapesWouldBeJoinedGetsASentenceForEach() throws IOException {
        String notice = """
                {"linkageId":7,"drawing":"portable","content":{"type":"area-notice","notice":35,"areas":[\
                {"shape":"sector","center":"60 5","radiusM":900,"fromDeg":10,"toDeg":80},\
                {"shape":"sector","center":"60.1 5","radiusM":900,"fromDeg":10,"toDeg":80}]}}""";

        assertThat(encode(notice.replace("portable", "standard") + "\n" + notice))
                .isTrue();
        assertThat(sentences()).hasSize(3).doesNotHaveDuplicates();
    }

    @Test
    void aBadLineIsReportedByNumberAndTheRestGoOn() throws IOException {
        String input = String.join(
                "\r\n",
                "{\"content\":",
                "",
                "[]",
                TEXT.replace("7", "1024"),
                TEXT.replace("\"text\",", "\"safety-text\","),
                "x".repeat(LineEncoder.LONGEST_LINE + 5),
                TEXT.replace("linkageId", "linkageID"),
                TEXT);

        assertThat(encode(input)).isFalse();

        assertThat(sentences()).containsExactly(SENTENCE);
        assertThat(errors.toString().lines())
                .zipSatisfy(
                        List.of(
                                "line 1: is not one whole JSON object",
                                "line 3: must be a JSON object",
                                "line 4: /linkageId: must be a whole number",
                                "line 5: /linkageId: must be left out",
                                "line 6: is longer than",
                                "line 7: /linkageID: is not a known property"),
                        (line, start) -> assertThat(line).startsWith(start));
    }

    @Test
    void aRouteLongPastIsEncodedWithItsTextUnderOneLinkageId() throws IOException {
        assertThat(encode("""
                {"linkageId":9,"content":{"type":"route","routeType":"recommended","text":"Dybt løb",\
                "start":"2011-03-04T05:06:00Z","end":"2011-03-04T06:06:00Z","waypoints":["56-42.0N 010-16.1E","56.8, 10.3"]}}""")).isTrue();

        assertThat(Gpsd.decode(sentences()))
                .map(m -> m.get("fid") + " " + m.get("linkage"))
                .containsExactly("27 9", "29 9");
        assertThat(errors.toString()).startsWith("line 1: warning: ").contains("DYBT LOB");
    }

    @Test
    void requestsAreBbmOrAbmWithIdsThatChange() throws IOException {
        String addressed = TEXT.replace("{\"link", "{\"destination\":366123456,\"link");

        encode(String.join("\n", TEXT, addressed, addressed).getBytes(StandardCharsets.UTF_8), true);

        assertThat(sentences())
                .zipSatisfy(
                        List.of("!AIBBM,1,1,1,1,8,", "!AIABM,1,1,0,366123456,1,6,", "!AIABM,1,1,1,366123456,1,6,"),
                        (line, start) -> assertThat(line).startsWith(start));
    }
}
