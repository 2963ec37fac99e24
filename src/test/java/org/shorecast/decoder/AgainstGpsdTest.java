package org.shorecast.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shorecast.ais.BitWriter;
import org.shorecast.input.Json;
import org.shorecast.nmea.Channel;
import org.shorecast.nmea.SentenceWriter;
import org.shorecast.testing.SampleData;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** gpsdecode is the independent judge. Each of its faults that these tests step around is named in docs/decoding.md. */
class AgainstGpsdTest {
    private static final Set<String> HEADER =
            Set.of("type", "repeat", "mmsi", "seqno", "dest_mmsi", "retransmit", "dac", "fid");

    @TempDir
    Path folder;

    private List<JsonNode> gpsd(byte[] input, boolean scaled) throws IOException {
        Process process = new ProcessBuilder("gpsdecode", "-s", scaled ? "-j" : "-u")
                .redirectInput(Files.write(folder.resolve("input"), input).toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<JsonNode> messages = new ArrayList<>();
        for (String line : new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1)
                .lines()
                .toList()) {
            try {
                messages.add(Json.MAPPER.readTree(line));
            } catch (JacksonException e) {
                // For some binary messages it prints broken JSON, but a sound header.
                messages.add(Json.MAPPER.readTree(line.replaceFirst("(\"fid\":[0-9]+).*", "$1}")));
            }
        }
        return messages;
    }

    /** The members in which we differ from gpsd. */
    private static List<String> differences(JsonNode theirs, JsonNode ours) {
        // Where gpsd takes an application's data apart it uses names of its own; the catalogue's tests cover that.
        boolean headerOnly = theirs.has("fid") && !theirs.has("data");
        return theirs.propertyNames().stream()
                .filter(name -> !headerOnly || HEADER.contains(name))
                .filter(name -> !name.equals("device") && !name.endsWith("_text") && !isGpsdFault(theirs, name))
                .filter(name -> !same(theirs.get(name), ours.path(name)))
                .map(name -> name + " in " + theirs + " and " + ours)
                .toList();
    }

    private static boolean isGpsdFault(JsonNode theirs, String name) {
        int type = theirs.get("type").asInt();
        if (theirs.get("scaled").asBoolean()
                && (name.equals("turn")
                        || (type == 27 && name.equals("status"))
                        || ((type == 17 || type == 27) && name.matches("lon|lat")))) {
            return true;
        }
        return switch (type) {
            // It fills an MMSI that was cut off with zeros.
            case 7 -> name.matches("mmsi[34]") && theirs.get(name).asInt() % 64 == 0;
            case 25 -> name.equals("data") && theirs.get("addressed").asBoolean();
            case 26 -> name.equals("radio") || name.equals("data");
            default -> false;
        };
    }

    private static boolean same(JsonNode theirs, JsonNode ours) {
        if (ours.isNumber() && (theirs.isNumber() || theirs.asString().matches("-?[0-9]+\\.[0-9]+"))) {
            return Math.abs(Double.parseDouble(theirs.asString()) - ours.asDouble()) < 1e-9;
        }
        return theirs.equals(ours);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void randomBitsOfEveryTypeAreReadAlike(boolean scaled) throws IOException {
        int[] lengths = {
            168, 168, 168, 168, 424, 200, 168, 200, 168, 72, 168, 168, 104, 112, 160, 144, 200, 168, 312, 160, 320, 168,
            160, 168, 168, 256, 96
        };
        var random = new Random(1371);
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < 27 * 40; i++) {
            int type = i % 27 + 1;
            var bits = new BitWriter().unsigned(type, 6);
            while (bits.length() < lengths[type - 1]) {
                bits.unsigned(type == 24 && bits.length() == 38 ? 0 : random.nextInt(2), 1);
            }
            lines.addAll(new SentenceWriter().vdm(bits.toBits(), Channel.A, i % 10));
        }
        assertAlike((String.join("\n", lines) + "\n").getBytes(StandardCharsets.US_ASCII), scaled, 27 * 40);
    }

    private void assertAlike(byte[] input, boolean scaled, int atLeast) throws IOException {
        List<JsonNode> theirs = gpsd(input, scaled);
        List<JsonNode> ours = Printed.of(input, scaled).messages();
        assertThat(ours.size()).isEqualTo(theirs.size()).isGreaterThanOrEqualTo(atLeast);
        assertThat(IntStream.range(0, ours.size())
                        .boxed()
                        .flatMap(i -> differences(theirs.get(i), ours.get(i)).stream()))
                .isEmpty();
    }

    @Test
    void everyCaptureIsReadAlike() throws IOException {
        var all = new ByteArrayOutputStream();
        try (Stream<Path> files = Files.walk(SampleData.path("captures"))) {
            for (Path file : files.filter(path -> path.getFileName().toString().matches("[0-9].*\\.nmea"))
                    .sorted()
                    .toList()) {
                all.write(Files.readAllBytes(file));
            }
        }
        assertAlike(all.toByteArray(), false, 300);
    }

    @Test
    void aMessyFeedYieldsWhatGpsdFindsLessTheNoiseThatItTakesForMessages() throws IOException {
        byte[] feed = Files.readAllBytes(SampleData.path("captures/mixed-feed.nmea"));
        List<JsonNode> theirs = gpsd(feed, false);
        Printed decoded = Printed.of(feed, false);
        Map<Integer, List<JsonNode>> ours = decoded.messages().stream()
                .collect(Collectors.groupingBy(
                        message -> message.get("mmsi").asInt(), Collectors.toCollection(ArrayList::new)));
        List<JsonNode> missed = new ArrayList<>();
        for (JsonNode message : theirs) {
            List<JsonNode> candidates = ours.getOrDefault(message.get("mmsi").asInt(), new ArrayList<>());
            candidates.stream()
                    .filter(candidate -> differences(message, candidate).isEmpty())
                    .findFirst()
                    .ifPresentOrElse(candidates::remove, () -> missed.add(message));
        }
        assertThat(decoded.messages().size()).isGreaterThanOrEqualTo(theirs.size());
        // Seven strings of noise, 8 to 160 bits too long for the type that their first six bits spell.
        assertThat(missed)
                .extracting(message -> message.get("type").asInt())
                .containsExactlyInAnyOrder(10, 10, 19, 22, 22, 23, 23);
    }
}
