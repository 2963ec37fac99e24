package org.shorecast.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shorecast.ais.Bits;
import tools.jackson.databind.JsonNode;

/** A content and its payload as zeros and ones, from {@code vectors.txt}, put together without the codec. */
record Vector(String edition, int messageId, int length, JsonNode content, String bits) {
    private static final Pattern FIELD = Pattern.compile("(\\d+):(?:\"([^\"]*)\"|(-?\\d+))");

    static List<Vector> all() {
        try (InputStream in = Vector.class.getResourceAsStream("/catalog/vectors.txt")) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\n ", " ");
            return Stream.of(text.split("\n\n")).skip(1).map(Vector::parse).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String digits(Bits bits) {
        var digits = new StringBuilder();
        IntStream.range(0, bits.length()).forEach(i -> digits.append(bits.unsigned(i, 1)));
        return digits.toString();
    }

    String type() {
        return content.get("type").asString();
    }

    Air air() {
        return new Air(edition, messageId == 6 || messageId == 12, 5, Air.NOW);
    }

    @Override
    public String toString() {
        return type() + " in " + edition + ", Message " + messageId + ", " + length + " bits";
    }

    private static Vector parse(String paragraph) {
        String[] lines = paragraph.split("\n");
        String[] head = lines[0].split(" ");
        var bits = new StringBuilder();
        for (Matcher field = FIELD.matcher(lines[2]); field.find(); ) {
            int width = Integer.parseInt(field.group(1));
            if (field.group(2) == null) {
                bits.append(binary(Long.parseLong(field.group(3)), width));
            } else {
                (field.group(2) + "@".repeat(width / 6 - field.group(2).length()))
                        .chars()
                        .forEach(c -> bits.append(binary(c >= 64 ? c - 64 : c, 6)));
            }
        }
        return new Vector(
                head[0], Integer.parseInt(head[1]), Integer.parseInt(head[2]), Air.json(lines[1]), bits.toString());
    }

    private static String binary(long value, int width) {
        BigInteger range = BigInteger.ONE.shiftLeft(width);
        return BigInteger.valueOf(value).mod(range).add(range).toString(2).substring(1);
    }
}
