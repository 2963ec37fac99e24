package org.shorecast.testing;

import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** libais, through Debian's Python. It runs in a process of its own, since some layouts crash it. */
public final class Libais {
    private static final String SCRIPT = """
            import ais, json, sys
            body = ''
            for line in sys.stdin:
                fields = line.split(',')
                body += fields[5]
                if fields[1] == fields[2]:
                    try:
                        print(json.dumps(ais.decode(body, int(fields[6][0]))))
                    except Exception as e:
                        print(json.dumps({'error': str(e)}))
                    body = ''
            """;

    private Libais() {}

    /** One object for each message in these VDM or VDO sentences; {@code {"error"}} for one that libais refuses. */
    public static List<JsonNode> decode(List<String> sentences) {
        return OtherDecoder.run(sentences, "/usr/bin/python3", "-c", SCRIPT).stream()
                .map(JsonMapper.shared()::readTree)
                .toList();
    }
}
