package org.shorecast.nmea;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The NMEA 4 TAG block that goes before each sentence to a unit.
 *
 * @param source the parameter {@code s}
 * @param destination the parameter {@code d}
 * @param group whether each line has {@code g}, which ties the lines of one message together
 */
public record TagBlock(@Nullable String source, @Nullable String destination, boolean group) {

    /** IEC 61162-450 counts groups from 1 to this. */
    public static final int LAST_GROUP = 99;

    private static final Pattern NAME = Pattern.compile("[ -~&&[^!$*,\\\\^~]]{1,15}");

    /** @throws IllegalArgumentException unless it can stand in a block */
    public static String checkedName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("must be 1 to 15 plain characters, and none of ! $ * , \\ ^ ~");
        }
        return name;
    }

    /** Null where it would have no parameter. */
    public static @Nullable TagBlock of(@Nullable String source, @Nullable String destination, boolean group) {
        return source == null && destination == null && !group ? null : new TagBlock(source, destination, group);
    }

    /** A TSA is one group, and the VDM after it the next. */
    public List<String> before(List<String> sentences, IntSupplier nextGroup) {
        var lines = new ArrayList<String>();
        for (List<String> message : sentences.stream()
                .collect(Collectors.groupingBy(
                        sentence -> sentence.substring(0, sentence.indexOf(',') + 1),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()) {
            int id = nextGroup.getAsInt();
            for (int i = 0; i < message.size(); i++) {
                var parameters = new ArrayList<>(names());
                if (group) {
                    parameters.add(0, "g:" + (i + 1) + "-" + message.size() + "-" + id);
                }
                lines.add(Checksum.close("\\" + String.join(",", parameters)) + "\\" + message.get(i));
            }
        }
        return lines;
    }

    /** Whether a line has a sound block with at least these parameters. */
    public boolean isOn(String line) {
        try {
            List<String> given = List.of(Sentence.in(line).metadata().tagBlock().split(","));
            return given.containsAll(names())
                    && (!group || given.stream().anyMatch(parameter -> parameter.startsWith("g:")));
        } catch (Unreadable e) {
            return false;
        }
    }

    private List<String> names() {
        return Stream.concat(
                        Stream.ofNullable(source).map("s:"::concat),
                        Stream.ofNullable(destination).map("d:"::concat))
                .toList();
    }
}
