package org.shorecast.testing;

import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** {@code gpsdecode -u}: raw values, or {@code bits:hex} as {@code data} for a layout that it does not know. */
public final class Gpsd {
    private Gpsd() {}

    /** One object for each message in these VDM or VDO sentences. */
    public static List<JsonNode> decode(List<String> sentences) {
        return OtherDecoder.run(sentences, "gpsdecode", "-u").stream()
                // gpsd 3.22 forgets a comma in the traffic signal.
                .map(line -> line.replaceFirst("(\"nextsignal\":\\d+)\"", "$1,\""))
                .map(JsonMapper.shared()::readTree)
                .toList();
    }
}
