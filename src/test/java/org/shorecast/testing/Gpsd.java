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
                // gpsd 3.22 ends the traffic signal with a text that is not JSON.
                .map(line -> line.replaceFirst(",?\"nextsignal_text\".*", "}"))
                .map(JsonMapper.shared()::readTree)
                .toList();
    }
}
