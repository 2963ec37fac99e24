package org.shorecast.simulator;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shorecast.input.Input;

/** Ways in which real transponders and their lines misbehave. Each follows a fixed pattern, so a run can be repeated. */
public enum Quirk {
    MISSING_ABK("Three requests in ten vanish without an ABK"),
    REFUSALS("Runs of seven requests in twenty are refused"),
    TIGHT_QUOTA("Requests beyond six slots a minute are refused"),
    LATE_ABK("A broadcast goes out and is confirmed 15 s late; a ship acknowledges only after ABK 1"),
    SLOPPY_ABK("ABKs have talker AN, null fields and leading zeros, and say 3 for addressed messages"),
    FOREIGN_ABK("ABKs for someone else's requests come before ours"),
    FRESH_IDS("A broadcast with the same id as the one before is refused"),
    INTERLEAVING("Other sentences come between fragments, and between request and ABK"),
    SATURATED("Both channels are full: 75 position reports a second"),
    ECHO("Every line that it is given comes back"),
    CHATTER("Proprietary and GPS sentences every second"),
    NOISE("Boot banners, NUL and binary bytes, and over-long lines"),
    LINE_ENDINGS("Half a line at the start, and CR CR LF"),
    ODD_CHANNELS("Channels are marked 1, 2, X, Y or not at all"),
    WRONG_FILL("Fill counts are two too small"),
    NO_SHIP_ANSWERS("No destination exists: addressed messages go out four times"),
    TRANSMITTER_OFF("Alarm 001: the port is alive, but nothing is transmitted"),
    DROPS_LINES("Every fourth line to it is lost"),
    CORRUPTION("Every fifth line from it has a wrong byte"),
    WRONG_BAUD("Only garbage passes, either way"),
    REBOOTS("Every two minutes it forgets its requests and is away for 20 s"),
    SPLIT_PACKETS("TCP only: lines arrive in pieces of a few bytes"),
    HALF_OPEN("TCP only: after 30 s a connection goes deaf and mute without closing"),
    IGNORES_VDM("It takes BBM and ABM only, so it sends no mark and says nothing of it");

    private final String description;

    Quirk(String description) {
        this.description = description;
    }

    /** From names like {@code late-abk}, with commas between them. */
    public static Set<Quirk> parse(String names) {
        Set<Quirk> quirks = EnumSet.noneOf(Quirk.class);
        for (String name : names.isEmpty() ? new String[0] : names.split(",")) {
            quirks.add(Stream.of(values())
                    .filter(quirk -> Input.nameOf(quirk).equals(name))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("\"" + name + "\" is not a quirk; there are "
                            + Stream.of(values()).map(Input::nameOf).collect(Collectors.joining(", ")))));
        }
        return quirks;
    }

    public String description() {
        return description;
    }

    public boolean needsTcp() {
        return this == SPLIT_PACKETS || this == HALF_OPEN;
    }
}
