package org.shorecast.messages;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.shorecast.formats.ImportOptions;
import org.shorecast.formats.Imported;
import org.shorecast.formats.Importer;
import org.shorecast.formats.Surroundings;
import org.shorecast.geo.Position;
import org.shorecast.input.Refusal;
import org.shorecast.stations.Station;
import org.shorecast.stations.Stations;
import org.springframework.stereotype.Component;

/** Reads a request whose body is a file to import, and whose query has the options. */
@Component
public class UploadedFiles {
    private final Stations stations;
    private final Clock clock;

    UploadedFiles(Stations stations, Clock clock) {
        this.stations = stations;
        this.clock = clock;
    }

    public Imported read(HttpServletRequest request, Map<String, String> options) throws IOException {
        byte[] file = fileIn(request.getInputStream().readAllBytes(), request.getContentType());
        List<Position> places = stations.all().stream()
                .map(Station::position)
                .filter(Objects::nonNull)
                .toList();
        return Importer.read(file, ImportOptions.of(options), new Surroundings(clock.instant(), places));
    }

    public static Map<String, String> parametersOf(HttpServletRequest request) {
        var named = new TreeMap<String, String>();
        request.getParameterMap().forEach((name, values) -> {
            if (values.length > 1) {
                throw new Refusal("/" + name, "is given more than once");
            }
            // An offset's "+" arrives as a space unless the caller thought of encoding it.
            named.put(name, name.equals("from") || name.equals("to") ? values[0].replace(' ', '+') : values[0]);
        });
        return named;
    }

    /** The body itself, or the one file in it if it was sent as a form upload, as by {@code curl -F}. */
    private static byte[] fileIn(byte[] body, @Nullable String contentType) {
        if (contentType == null || !contentType.startsWith("multipart/") || body.length < 2 || body[0] != '-') {
            return body;
        }
        String form = new String(body, StandardCharsets.ISO_8859_1);
        String boundary = "\r\n" + StringUtils.left(StringUtils.substringBefore(form, "\r\n"), 72);
        int start = form.indexOf("\r\n\r\n");
        int end = form.indexOf(boundary, start + 2);
        if (start < 0 || end < start + 4 || !form.startsWith("--", end + boundary.length())) {
            throw new Refusal("", "a form upload must hold one file and nothing else; options go in the query");
        }
        return Arrays.copyOfRange(body, start + 4, end);
    }
}
